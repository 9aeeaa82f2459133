package gridveil.privacy;

import gridveil.base.Text;
import java.util.List;
import java.util.stream.Stream;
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

    /**
     * Closes the books of a run.
     *
     * @param mostReleased the quantities in all distinct answers of the zone that released the most
     * @param ofAlgorithm what the algorithm gives away of the demands that the zones work with
     */
    public static Ledger of(PrivacySettings settings, int rounds, long mostReleased, List<Leak> ofAlgorithm) {
        double epsilon = settings.epsilon();
        if (settings.perturbsInput()) {
            return new Ledger(Guarantee.FORMAL, epsilon, epsilon, epsilon, false, List.of(Leak.REACTIVE_DEMAND));
        }
        if (!settings.perturbsOutput()) {
            return new Ledger(Guarantee.NONE, null, null, null, false, ofAlgorithm);
        }
        double each = settings.epsilonPerRelease(rounds);
        return new Ledger(
                Guarantee.HEURISTIC,
                epsilon,
                each,
                Text.round(each * (double) mostReleased, 12),
                settings.sensitivity() == Sensitivity.Method.LINEAR,
                Stream.concat(Stream.of(Leak.NOISE_SCALE), ofAlgorithm.stream()).toList());
    }
}
