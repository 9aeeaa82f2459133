package gridveil.opf;

import gridveil.base.Vector;
import gridveil.grid.Branch;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The whole grid dispatched at its true demands, keeping each zone's net active export to what was agreed where that
 * costs less than the penalty price.
 *
 * @param shortfallMw by how much the exports had to give way, summed over the zones
 */
public record Settlement(Dispatch dispatch, double shortfallMw) {
    /** No flow can pass a branch's admittance times this, at any plausible voltage and tap. */
    private static final double FLOW_CEILING = 10;

    /** Empty if the solver finds no solution. {@code exports} are per unit. */
    public static Optional<Settlement> solve(Grid grid, List<Grid> zones, Vector exports) {
        ProblemBuilder problem = new ProblemBuilder();
        OpfModel model = new OpfModel(problem, grid);
        grid.buses().forEach(model::serveDemand);
        List<Affine> actual = new ArrayList<>();
        for (int zone = 0; zone < zones.size(); zone++) {
            Grid part = zones.get(zone);
            Affine export =
                    SharedQuantity.exports(part).stream().map(model::quantity).reduce(Affine.ZERO, Affine::plus);
            actual.add(export);
            // Noise can make an export absurd. Any target beyond reach pulls alike, so a nearer one stands in.
            double reach = FLOW_CEILING
                    * part.ties().stream().mapToDouble(Branch::admittance).sum();
            Affine departure = problem.variable();
            Affine off = export.plus(-new Range(-reach, reach).clamp(exports.get(zone)));
            problem.requireNonnegative(departure.minus(off));
            problem.requireNonnegative(departure.plus(off));
            problem.addCost(departure.times(grid.penaltyPrice() * grid.baseMva()));
        }
        Solver solver = Solvers.of(problem, grid.model());
        if (!solver.solve().hasSolution()) {
            return Optional.empty();
        }
        double shortfall = Arrays.stream(solver.values(actual).minus(exports).toArray())
                .map(Math::abs)
                .sum();
        return Optional.of(new Settlement(model.dispatch(solver), shortfall * grid.baseMva()));
    }
}
