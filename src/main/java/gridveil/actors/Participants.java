package gridveil.actors;

import akka.actor.typed.ActorRef;
import gridveil.attack.Tap;
import java.util.List;

/** The actors that the network connects. */
record Participants(
        ActorRef<Aggregator.Command> aggregator,
        List<ActorRef<Zone.Deliver>> zones,
        List<Listener> adversaries,
        ActorRef<Observer.Command> observer) {

    /** An adversary, and what its taps let through to it. */
    record Listener(String name, ActorRef<Adversary.Overhear> actor, Tap tap) {}
}
