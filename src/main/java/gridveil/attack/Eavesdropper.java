package gridveil.attack;

import gridveil.base.ParallelFor;
import java.util.ArrayList;
import java.util.List;

/** One adversary's reasoning. Its estimates depend on the intercepts in their order, not on how they are batched. */
public final class Eavesdropper {
    private final List<ZoneAttack<?>> attacks = new ArrayList<>();

    public Eavesdropper(AdversarySettings settings, List<Knowledge> knowledge, ParallelFor parallel) {
        knowledge.forEach(ofZone -> attacks.add(ZoneAttack.of(settings, ofZone, parallel)));
    }

    /** Returns the estimates of the windows that this intercept shows to be over. */
    public List<Estimate> hear(Intercept intercept) {
        return attacks.stream()
                .flatMap(attack -> attack.hear(intercept).stream())
                .toList();
    }

    /** Returns the last estimates. A window that the run's end cuts short is no trial. */
    public List<Estimate> finish(int lastRound) {
        return attacks.stream()
                .flatMap(attack -> attack.closeThrough(lastRound).stream())
                .toList();
    }
}
