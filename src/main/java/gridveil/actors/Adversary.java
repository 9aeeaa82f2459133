package gridveil.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import gridveil.adversary.AdversarySettings;
import gridveil.adversary.Eavesdropper;
import gridveil.adversary.Estimate;
import gridveil.adversary.Intercept;
import gridveil.spi.attack.Knowledge;
import java.util.ArrayList;
import java.util.List;

/** Estimates demands from its intercepts and its knowledge. It never learns how well it did. */
final class Adversary {
    /**
     * What was sent since the last such message.
     *
     * @param round the last round that has closed
     * @param last whether the run is over
     */
    record Overhear(List<Intercept> intercepts, int round, boolean last, ActorRef<Network.AdversaryAck> replyTo) {}

    private Adversary() {}

    static Behavior<Overhear> create(AdversarySettings settings, List<Knowledge> knowledge) {
        return Behaviors.setup(context -> listening(settings.name(), new Eavesdropper(settings, knowledge)));
    }

    private static Behavior<Overhear> listening(String name, Eavesdropper eavesdropper) {
        return Behaviors.receiveMessage(overheard -> {
            List<Estimate> estimates = new ArrayList<>();
            overheard.intercepts().forEach(intercept -> estimates.addAll(eavesdropper.hear(intercept)));
            if (overheard.last()) {
                estimates.addAll(eavesdropper.finish(overheard.round()));
            }
            overheard.replyTo().tell(new Network.AdversaryAck(name, List.copyOf(estimates)));
            return Behaviors.same();
        });
    }
}
