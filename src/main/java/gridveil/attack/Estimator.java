package gridveil.attack;

import gridveil.base.Vector;
import java.util.List;
import java.util.Optional;

/**
 * One attack on one zone.
 *
 * @param <E> what it keeps of a round
 */
sealed interface Estimator<E> permits FitEstimator, LikelihoodEstimator, DualValueEstimator, BalanceEstimator {
    /** Does the work that belongs to one round, once for all window lengths. The round has all that the attack needs. */
    E study(Intercept round);

    /** The targets' demands in MW, in the order of {@link Knowledge#targets}; empty if no estimate can be made. */
    Optional<Vector> estimate(List<E> window);
}
