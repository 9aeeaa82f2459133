package gridveil.attack;

import gridveil.base.Vector;
import java.util.List;
import java.util.Optional;

/** One attack on one zone. */
sealed interface Estimator permits FitEstimator {
    /** The targets' demands in MW, in the order of {@link Knowledge#targets}; empty if no estimate can be made. */
    Optional<Vector> estimate(List<Observation> window);
}
