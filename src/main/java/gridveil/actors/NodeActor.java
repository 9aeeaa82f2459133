package gridveil.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import gridveil.network.Input;
import gridveil.spi.Node;
import gridveil.spi.NodeId;
import java.util.ArrayList;
import java.util.List;

/** What zones and the aggregator have in common: each hands its inputs to a node, and acknowledges with the effects. */
final class NodeActor {
    record Deliver(Input input, ActorRef<Network.NodeAck> replyTo) {}

    private NodeActor() {}

    static Behavior<Deliver> hosting(NodeId id, Node node) {
        return Behaviors.receiveMessage(delivery -> {
            Effect.Collector context = new Effect.Collector(id, new ArrayList<>());
            delivery.input().deliver(node, context);
            delivery.replyTo().tell(new Network.NodeAck(List.copyOf(context.effects())));
            return Behaviors.same();
        });
    }
}
