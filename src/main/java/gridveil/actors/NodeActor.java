package gridveil.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import gridveil.network.Input;
import gridveil.spi.Message;
import gridveil.spi.Node;
import gridveil.spi.NodeId;
import gridveil.spi.PublicView;
import gridveil.spi.defence.Form;
import java.util.ArrayList;
import java.util.function.UnaryOperator;

/** What zones and the aggregator have in common: each hands its inputs to a node, and acknowledges with the effects. */
final class NodeActor {
    record Deliver(Input input, ActorRef<Network.NodeAck> replyTo) {}

    private NodeActor() {}

    /** {@code takeover} is what an adversary makes of the messages that the node sends. */
    static Behavior<Deliver> hosting(NodeId id, Node node, PublicView view, UnaryOperator<Message> takeover) {
        return Behaviors.receiveMessage(delivery -> {
            Effect.Collector context = new Effect.Collector(id, new ArrayList<>());
            if (delivery.input() instanceof Input.Arrival arrival
                    && !(Form.isSound(arrival.message(), view) && node.isComplete(arrival.message()))) {
                context.alarm(Form.NAME);
            } else {
                delivery.input().deliver(node, context);
            }
            delivery.replyTo()
                    .tell(new Network.NodeAck(context.effects().stream()
                            .map(effect -> effect instanceof Effect.Send send
                                    ? new Effect.Send(takeover.apply(send.message()))
                                    : effect)
                            .toList()));
            return Behaviors.same();
        });
    }
}
