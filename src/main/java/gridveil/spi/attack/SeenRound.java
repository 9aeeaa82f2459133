package gridveil.spi.attack;

import gridveil.base.Vector;
import gridveil.spi.Objective;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one zone in one round. What was not seen is null.
 *
 * @param local the side channel: the zone's noise-free interior solution
 */
public record SeenRound(
        int round,
        @Nullable Objective objective,
        @Nullable Vector shared,
        @Nullable Double dualValue,
        @Nullable Vector local) {
    /** Whether that was seen in this round. */
    public boolean has(Signal signal) {
        return switch (signal) {
            case PRICES -> objective != null;
            case SUPERGRADIENTS -> shared != null;
            case DUAL_VALUES -> dualValue != null;
            case LOCAL_SOLUTIONS -> local != null;
        };
    }

    /** Whether it is the same answer, whatever the round. */
    public boolean repeats(SeenRound earlier) {
        return Objects.equals(shared, earlier.shared)
                && Objects.equals(dualValue, earlier.dualValue)
                && Objects.equals(local, earlier.local);
    }
}
