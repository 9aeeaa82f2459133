package gridveil.attack;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import gridveil.opf.OpfModel;
import gridveil.solver.ProblemBuilder;
import java.util.List;
import java.util.Optional;

/** Reads each demand off its bus's power balance. It is exact where no tie ends at the bus, whatever the noise. */
final class BalanceEstimator implements Estimator<Vector> {
    private final List<Vector> weights;

    BalanceEstimator(Knowledge knowledge) {
        OpfModel model = new OpfModel(new ProblemBuilder(), knowledge.assumedGrid());
        weights = knowledge.targets().stream()
                .map(bus -> model.activeSupplyWeights(bus)
                        .times(knowledge.assumedGrid().baseMva()))
                .toList();
    }

    @Override
    public Vector study(Intercept round) {
        Vector seen = Vector.concat(List.of(requireNonNull(round.local()), requireNonNull(round.shared())));
        return Vector.tabulate(weights.size(), target -> weights.get(target).dot(seen));
    }

    @Override
    public Optional<Vector> estimate(List<Vector> window) {
        return Optional.of(Medians.of(window));
    }
}
