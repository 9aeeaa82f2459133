package gridveil.opf;

import gridveil.base.InfeasibleException;
import gridveil.base.RunFailure;
import gridveil.base.Text;
import gridveil.grid.Cost;
import gridveil.grid.Generator;
import gridveil.grid.Grid;
import gridveil.grid.Modelling;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import java.util.stream.Stream;

/** Problem (2): the whole grid solved in one piece, by someone who knows every demand. */
public final class CentralProblem {
    private static final double NEGLIGIBLE_PER_UNIT = 1e-5;

    public sealed interface Outcome {}

    /** {@code withinZones} is false if the optimum lies beyond a bound that only zones have, so that they cannot find it. */
    public record Optimal(double cost, Dispatch dispatch, boolean withinZones) implements Outcome {}

    public record Infeasible(String reason) implements Outcome {}

    public record Failed(String reason) implements Outcome {}

    private CentralProblem() {}

    public static Outcome solve(Grid grid) {
        Outcome outcome = attempt(grid);
        return outcome instanceof Failed && isInfeasible(grid) ? new Infeasible(whyInfeasible(grid)) : outcome;
    }

    /**
     * The solvers of ac and dc prove nothing when they find no point, so a convex problem has to. That of soc may have
     * had its certificate blurred by the costs.
     */
    private static boolean isInfeasible(Grid grid) {
        return switch (grid.model()) {
            case SOC, AC -> attempt(withoutCosts(grid.under(Modelling.SOC))) instanceof Infeasible;
            case DC ->
                attempt(leastImbalance(grid)) instanceof Optimal least
                        && least.cost() > NEGLIGIBLE_PER_UNIT * grid.baseMva();
        };
    }

    private static Grid withoutCosts(Grid grid) {
        return grid.withGenerators(grid.generators().stream()
                .map(unit -> unit.withCosts(Cost.FREE, Cost.FREE))
                .toList());
    }

    /** The grid whose cost is the MW by which its buses fail to balance. */
    private static Grid leastImbalance(Grid grid) {
        return grid.withGenerators(Stream.concat(
                        withoutCosts(grid).generators().stream(),
                        grid.buses().stream().map(bus -> Generator.slack(bus.id(), 1)))
                .toList());
    }

    private static Outcome attempt(Grid grid) {
        ProblemBuilder problem = new ProblemBuilder();
        OpfModel model = new OpfModel(problem, grid);
        grid.buses().forEach(model::serveDemand);
        Solver solver = Solvers.of(problem, grid.model());
        return switch (solver.solve()) {
            case SOLVED, NEARLY_SOLVED ->
                new Optimal(solver.objective(), model.dispatch(solver), model.isWithinZoneBounds(solver));
            case INFEASIBLE -> new Infeasible(whyInfeasible(grid));
            case UNBOUNDED -> new Failed("the cost is unbounded below; check the generators with infinite limits");
            case STALLED ->
                new Failed(
                        "the solver stalled with neither an optimum nor a proof of infeasibility; the demand may be just beyond what the grid can serve, or generators without limits may leave the cost unbounded");
        };
    }

    /** The optimum of a grid that must have one for work to go on. */
    public static Optimal optimum(Grid grid) {
        Outcome outcome = solve(grid);
        if (outcome instanceof Infeasible infeasible) {
            throw new InfeasibleException("the grid is infeasible: " + infeasible.reason());
        }
        if (outcome instanceof Failed failed) {
            throw new RunFailure("the central problem has no result: " + failed.reason());
        }
        return (Optimal) outcome;
    }

    private static String whyInfeasible(Grid grid) {
        double shortfall = grid.demandMw() - grid.capacityMw();
        return shortfall > 0
                ? "demand of %s MW exceeds the generating capacity of %s MW by %s MW"
                        .formatted(
                                Text.rounded(grid.demandMw(), 9),
                                Text.rounded(grid.capacityMw(), 9),
                                Text.rounded(shortfall, 9))
                : "no operating point serves the demand within the voltage, flow and generator limits";
    }
}
