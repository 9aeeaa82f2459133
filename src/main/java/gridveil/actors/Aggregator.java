package gridveil.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import gridveil.coordination.AggregatorView;
import gridveil.coordination.Message;
import gridveil.coordination.Reaction;
import gridveil.coordination.RoundPolicy;

/** Moves the prices. It never holds a demand. */
final class Aggregator {
    sealed interface Command {
        ActorRef<Network.AggregatorAck> replyTo();
    }

    record Start(ActorRef<Network.AggregatorAck> replyTo) implements Command {}

    record Deliver(int zone, Message.Answer answer, ActorRef<Network.AggregatorAck> replyTo) implements Command {}

    record Timeout(int timer, ActorRef<Network.AggregatorAck> replyTo) implements Command {}

    private Aggregator() {}

    static Behavior<Command> create(AggregatorView view) {
        return Behaviors.setup(context -> coordinating(view.newRoundPolicy()));
    }

    private static Behavior<Command> coordinating(RoundPolicy policy) {
        return Behaviors.receive(Command.class)
                .onMessage(Start.class, start -> acknowledge(start, policy.start()))
                .onMessage(
                        Deliver.class,
                        delivery -> acknowledge(delivery, policy.onAnswer(delivery.zone(), delivery.answer())))
                .onMessage(Timeout.class, timeout -> acknowledge(timeout, policy.onTimeout(timeout.timer())))
                .build();
    }

    private static Behavior<Command> acknowledge(Command command, Reaction reaction) {
        command.replyTo().tell(new Network.AggregatorAck(reaction));
        return Behaviors.same();
    }
}
