package gridveil.actors;

import akka.actor.typed.ActorRef;
import gridveil.attack.Intercept;
import gridveil.scoring.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The actors that the network connects. */
record Cast(
        ActorRef<Aggregator.Command> aggregator,
        List<ActorRef<Zone.Deliver>> zones,
        List<Listener> adversaries,
        ActorRef<Observer.Command> observer) {

    /** An adversary, and what its taps let through to it. */
    record Listener(String name, ActorRef<Adversary.Overhear> actor, Function<Traffic, Optional<Intercept>> tap) {}
}
