package gridveil.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import gridveil.coordination.Briefing;
import gridveil.coordination.Coordinator;
import gridveil.coordination.Message;
import gridveil.coordination.Reaction;

/** Moves the prices. It never holds a demand. */
final class Aggregator {
    sealed interface Command {
        ActorRef<Network.AggregatorAck> replyTo();
    }

    record Start(ActorRef<Network.AggregatorAck> replyTo) implements Command {}

    record Deliver(int zone, Message.Answer answer, ActorRef<Network.AggregatorAck> replyTo) implements Command {}

    record Timeout(int timer, ActorRef<Network.AggregatorAck> replyTo) implements Command {}

    private Aggregator() {}

    static Behavior<Command> create(Briefing briefing) {
        return Behaviors.setup(context -> coordinating(briefing.newCoordinator()));
    }

    private static Behavior<Command> coordinating(Coordinator coordinator) {
        return Behaviors.receive(Command.class)
                .onMessage(Start.class, start -> acknowledge(start, coordinator.start()))
                .onMessage(
                        Deliver.class,
                        delivery -> acknowledge(delivery, coordinator.onAnswer(delivery.zone(), delivery.answer())))
                .onMessage(Timeout.class, timeout -> acknowledge(timeout, coordinator.onTimeout(timeout.timer())))
                .build();
    }

    private static Behavior<Command> acknowledge(Command command, Reaction reaction) {
        command.replyTo().tell(new Network.AggregatorAck(reaction));
        return Behaviors.same();
    }
}
