package gridveil.privacy;

import gridveil.base.Text;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run may claim.
 *
 * @param epsilon as the scenario set it; this and the other two are null where there is no noise
 * @param epsilonPerRelease for one quantity of one answer
 * @param epsilonComposed the plain sum over all that the most talkative zone released, which is nominal
 * @param leaks what depends on private demands and went out unprotected
 */
public record Ledger(
        Guarantee guarantee,
        @Nullable Double epsilon,
        @Nullable Double epsilonPerRelease,
        @Nullable Double epsilonComposed,
        List<Leak> leaks) {

    public enum Guarantee {
        NONE,
        HEURISTIC
    }

    public enum Leak {
        NOISE_SCALE,
        DUAL_VALUES,
        OPTIMUM
    }

    /**
     * Closes the books of a run.
     *
     * @param mostReleased the quantities in all distinct answers of the zone that released the most
     * @param ofAlgorithm what the algorithm gives away whatever the mechanism
     */
    public static Ledger of(PrivacySettings settings, int rounds, long mostReleased, List<Leak> ofAlgorithm) {
        if (!settings.perturbsOutput()) {
            return new Ledger(Guarantee.NONE, null, null, null, ofAlgorithm);
        }
        double each = settings.epsilonPerRelease(rounds);
        return new Ledger(
                Guarantee.HEURISTIC,
                settings.epsilon(),
                each,
                Text.round(each * (double) mostReleased, 12),
                Stream.concat(Stream.of(Leak.NOISE_SCALE), ofAlgorithm.stream()).toList());
    }
}
