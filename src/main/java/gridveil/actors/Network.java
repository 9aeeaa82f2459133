package gridveil.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import gridveil.attack.Estimate;
import gridveil.base.RandomStreams;
import gridveil.coordination.ClosedRound;
import gridveil.coordination.Ending;
import gridveil.coordination.Reaction;
import gridveil.coordination.Responder;
import gridveil.network.Event;
import gridveil.network.VirtualNetwork;
import gridveil.network.ZoneConditions;
import gridveil.scoring.Traffic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Owns the virtual clock and carries every message. Each delivery gets one acknowledgement. The clock waits for the
 * aggregator's at once, but for a zone's only when its compute time is over, so zones solve in parallel.
 */
final class Network {
    sealed interface Command {}

    record AggregatorAck(Reaction reaction) implements Command {}

    record ZoneAck(int zone, Responder.Reply reply) implements Command {}

    record AdversaryAck(String adversary, List<Estimate> estimates) implements Command {}

    record Verdict(boolean stop) implements Command {}

    record Interrupt() implements Command {}

    /** Another actor has thrown. */
    record Abandon() implements Command {}

    private static final int NO_ZONE = -1;

    private final ActorRef<Command> self;
    private final VirtualNetwork wire;
    private final Participants participants;
    private final ObserverFeed feed;
    private final Map<Integer, ZoneAck> earlyAcks = new HashMap<>();
    private boolean awaitingAggregator = true;
    private int awaitedZone = NO_ZONE;
    private @Nullable Reaction unperformed;

    private Network(ActorRef<Command> self, VirtualNetwork wire, Participants participants, boolean mayStop) {
        this.self = self;
        this.wire = wire;
        this.participants = participants;
        feed = new ObserverFeed(participants, self, mayStop);
    }

    /** With {@code mayStop}, no round starts before the observer's verdict on the one before. */
    static Behavior<Command> create(
            List<ZoneConditions> conditions, RandomStreams random, Participants participants, boolean mayStop) {
        return Behaviors.setup(context -> {
            participants
                    .aggregator()
                    .tell(new Aggregator.Start(context.getSelf().narrow()));
            return new Network(context.getSelf(), new VirtualNetwork(conditions, random), participants, mayStop)
                    .running();
        });
    }

    private Behavior<Command> running() {
        return Behaviors.receive(Command.class)
                .onMessage(AggregatorAck.class, this::onAggregatorAck)
                .onMessage(ZoneAck.class, this::onZoneAck)
                .onMessage(AdversaryAck.class, this::onAdversaryAck)
                .onMessage(Verdict.class, this::onVerdict)
                .onMessage(Interrupt.class, interrupt -> end(Ending.INTERRUPTED))
                .onMessage(Abandon.class, abandon -> abandon())
                .build();
    }

    /** The clock has stopped. Only the adversaries' last estimates are still to come. */
    private Behavior<Command> ending(Ending ending) {
        if (feed.adversariesAreDone()) {
            feed.dismissObserver(ending, wire.nowNanos());
            return Behaviors.ignore();
        }
        return Behaviors.receiveMessage(command -> {
            if (command instanceof AdversaryAck ack) {
                feed.heardFrom(ack);
            }
            return command instanceof Abandon ? abandon() : ending(ending);
        });
    }

    private Behavior<Command> onAggregatorAck(AggregatorAck ack) {
        awaitingAggregator = false;
        unperformed = ack.reaction();
        ClosedRound closed = ack.reaction().closed();
        if (closed != null) {
            feed.report(closed, wire.nowNanos());
        }
        return advance();
    }

    private Behavior<Command> onZoneAck(ZoneAck ack) {
        earlyAcks.put(ack.zone(), ack);
        return advance();
    }

    private Behavior<Command> onAdversaryAck(AdversaryAck ack) {
        feed.heardFrom(ack);
        return advance();
    }

    private Behavior<Command> onVerdict(Verdict verdict) {
        feed.heardFromObserver();
        return verdict.stop() ? end(Ending.STOP_MET) : advance();
    }

    /** Runs the clock until it has to wait for somebody. */
    private Behavior<Command> advance() {
        while (!awaitingAggregator && !feed.lags()) {
            if (unperformed != null) {
                Ending ending = unperformed.ending();
                if (ending != null) {
                    return end(ending);
                }
                perform(unperformed);
                unperformed = null;
            } else if (awaitedZone == NO_ZONE) {
                dispatch(wire.next());
            } else if (earlyAcks.containsKey(awaitedZone)) {
                perform(earlyAcks.remove(awaitedZone));
                awaitedZone = NO_ZONE;
            } else {
                break;
            }
        }
        return Behaviors.same();
    }

    private void dispatch(Event event) {
        if (event instanceof Event.RequestArrives arrival) {
            participants.zones().get(arrival.zone()).tell(new Zone.Deliver(arrival.request(), self.narrow()));
        } else if (event instanceof Event.ZoneDue due) {
            awaitedZone = due.zone();
        } else if (event instanceof Event.AnswerArrives arrival) {
            tellAggregator(new Aggregator.Deliver(arrival.zone(), arrival.answer(), self.narrow()));
        } else if (event instanceof Event.Timeout timeout) {
            tellAggregator(new Aggregator.Timeout(timeout.timer(), self.narrow()));
        }
    }

    private void tellAggregator(Aggregator.Command command) {
        awaitingAggregator = true;
        participants.aggregator().tell(command);
    }

    private void perform(Reaction reaction) {
        reaction.sends().forEach(send -> feed.add(new Traffic(wire.send(send.zone(), send.request()), null)));
        reaction.timers().forEach(timer -> wire.setTimer(timer.id(), timer.afterNanos()));
    }

    /** A failure counts when the answer would have been due. Any earlier, it would race with the run's own end. */
    private void perform(ZoneAck ack) {
        if (ack.reply() instanceof Responder.Response response) {
            feed.add(new Traffic(wire.send(ack.zone(), response.answer()), response));
        } else if (ack.reply() == Responder.Silence.SOLVE_FAILED) {
            participants.observer().tell(new Observer.SolveFailed(ack.zone()));
        }
    }

    private Behavior<Command> end(Ending ending) {
        feed.dismissAdversaries();
        return ending(ending);
    }

    private Behavior<Command> abandon() {
        feed.abandon();
        return Behaviors.ignore();
    }
}
