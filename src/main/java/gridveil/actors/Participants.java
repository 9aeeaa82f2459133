package gridveil.actors;

import akka.actor.typed.ActorRef;
import gridveil.adversary.Tap;
import gridveil.spi.NodeId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The actors that the network connects. The nodes start in the order of their addresses. */
record Participants(
        Map<NodeId, ActorRef<NodeActor.Deliver>> nodes,
        List<ActorRef<Zone.Solve>> solvers,
        List<Listener> adversaries,
        ActorRef<Observer.Command> observer) {
    /** An adversary, and what its taps let through to it. */
    record Listener(String name, ActorRef<Adversary.Overhear> actor, Tap tap) {}

    List<NodeId> addresses() {
        return nodes.keySet().stream()
                .sorted(Comparator.comparingInt(NodeId::zone))
                .toList();
    }
}
