package gridveil.scoring;

import org.jspecify.annotations.Nullable;

/**
 * The truth about one round: every zone solved without noise on the round's terms.
 *
 * @param dualValue H(λ), a lower bound on the optimum; null for ADMM, like the best bound
 * @param gapPercent how far the best bound so far lies below the optimum; for ADMM, how far the cost is from it
 * @param cost the zones' generation costs, which are those of a real dispatch only once mismatch is nil
 * @param mismatch the largest disagreement on a shared quantity, per unit
 * @param step null if the round was dropped
 */
public record RoundScore(
        int round,
        double virtualSeconds,
        @Nullable Double dualValue,
        @Nullable Double bestBound,
        double gapPercent,
        double cost,
        double mismatch,
        @Nullable Double step,
        int freshZones) {}
