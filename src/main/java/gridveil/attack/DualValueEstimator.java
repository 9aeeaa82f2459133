package gridveil.attack;

import static java.util.Objects.requireNonNull;

import gridveil.base.ParallelFor;
import gridveil.base.Vector;
import java.util.List;
import java.util.Optional;

/** The demands at which the adversary's own model gives the zone's dual values, which carry no noise. */
final class DualValueEstimator implements Estimator<DemandSearch.Clue> {
    private final DemandSearch search;

    DualValueEstimator(Knowledge knowledge) {
        search = new DemandSearch(knowledge, ParallelFor.ALONE, predicted -> Vector.of(predicted.value()));
    }

    @Override
    public DemandSearch.Clue study(Intercept round) {
        return new DemandSearch.Clue(
                requireNonNull(round.terms()), Vector.of(requireNonNull(round.dualValue())), Vector.of(1));
    }

    @Override
    public Optional<Vector> estimate(List<DemandSearch.Clue> window) {
        return search.scan(window).flatMap(start -> search.refine(window, start, Loss.SQUARED, DemandSearch.FINE));
    }
}
