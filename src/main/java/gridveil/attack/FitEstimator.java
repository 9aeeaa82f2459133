package gridveil.attack;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import gridveil.grid.Bus;
import gridveil.opf.OpfModel;
import gridveil.opf.Solvers;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Problem (6): the demands at which the zone's model comes closest to what was seen, with one copy of the model per
 * round and the demands common to all.
 */
final class FitEstimator implements Estimator<Vector> {
    /** Short windows come often, so their symbolic work is kept. Long ones are rare and large. */
    private static final int LONGEST_KEPT = 16;

    private final Knowledge knowledge;
    private final double gamma;
    private final Map<Integer, Fit> fits = new HashMap<>();

    FitEstimator(Knowledge knowledge, double gamma) {
        this.knowledge = knowledge;
        this.gamma = gamma;
    }

    @Override
    public Vector study(Intercept round) {
        return Vector.concat(List.of(requireNonNull(round.local()), requireNonNull(round.shared())));
    }

    @Override
    public Optional<Vector> estimate(List<Vector> window) {
        int rounds = window.size();
        return (rounds <= LONGEST_KEPT ? fits.computeIfAbsent(rounds, Fit::new) : new Fit(rounds)).solve(window);
    }

    private final class Fit {
        private final List<Affine> demands = new ArrayList<>();
        private final List<ProblemBuilder.Equality> seen = new ArrayList<>();
        private final Solver solver;

        Fit(int rounds) {
            ProblemBuilder problem = new ProblemBuilder();
            knowledge.targets().forEach(target -> demands.add(problem.variable()));
            for (int round = 0; round < rounds; round++) {
                addRound(problem);
            }
            solver = Solvers.of(problem, knowledge.picture().model());
        }

        private void addRound(ProblemBuilder problem) {
            OpfModel model = new OpfModel(problem, knowledge.picture());
            for (Bus bus : knowledge.picture().buses()) {
                int target = knowledge.targets().indexOf(bus.id());
                if (target < 0) {
                    model.serveDemand(bus);
                } else {
                    problem.requireZero(model.activeSupply(bus.id()).minus(demands.get(target)));
                }
            }
            // Each misfit is a variable of its own: expanding Γ (x - x̂)² would bury the cost under Γ x̂².
            Stream.concat(model.local().stream(), model.shared().stream()).forEach(quantity -> {
                Affine misfit = problem.variable();
                problem.addSquaredCost(gamma, misfit);
                seen.add(problem.requireZero(quantity.minus(misfit)));
            });
        }

        Optional<Vector> solve(List<Vector> window) {
            Vector values = Vector.concat(window);
            for (int row = 0; row < seen.size(); row++) {
                solver.setRightHandSide(seen.get(row), values.get(row));
            }
            return solver.solve().hasSolution()
                    ? Optional.of(
                            solver.values(demands).times(knowledge.picture().baseMva()))
                    : Optional.empty();
        }
    }
}
