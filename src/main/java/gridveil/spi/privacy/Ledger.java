package gridveil.spi.privacy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run may claim.
 *
 * @param epsilon as the scenario set it; this and the other two are null where there is no noise
 * @param epsilonPerRelease for one quantity of one answer, or for the one draw of the input mechanism
 * @param epsilonComposed for the output mechanism, the nominal sum for the zone that released most
 * @param approximation whether the noise was scaled by a first-order estimate of the sensitivity
 * @param leaks what depends on private demands and went out unprotected
 */
public record Ledger(
        Guarantee guarantee,
        @Nullable Double epsilon,
        @Nullable Double epsilonPerRelease,
        @Nullable Double epsilonComposed,
        boolean approximation,
        List<Leak> leaks) {

    public enum Guarantee {
        NONE,
        HEURISTIC,
        FORMAL
    }

    public enum Leak {
        NOISE_SCALE,
        DUAL_VALUES,
        OPTIMUM,
        REACTIVE_DEMAND
    }
}
