package gridveil.scoring;

import gridveil.base.RunFailure;
import gridveil.grid.Grid;
import gridveil.opf.CentralProblem;
import gridveil.scenario.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The central optima that a run is measured against.
 *
 * @param optimum of the problem that the zones work on, which under the input mechanism is the drawn one
 * @param slackMw the slack that the drawn problem's optimum uses, in either direction; null if nothing was drawn
 */
public record Baseline(
        double trueOptimum, double optimum, @Nullable Double slackMw) {
    /** Less slack than this is the solver's rounding. */
    private static final double NEGLIGIBLE_MW = 1e-4;

    public static Baseline of(Setup setup) {
        double trueOptimum = reachableOptimum(setup.grid(), setup).cost();
        if (!setup.privacy().perturbsInput()) {
            return new Baseline(trueOptimum, trueOptimum, null);
        }
        CentralProblem.Optimal drawn = reachableOptimum(setup.drawnGrid(), setup);
        double slackMw = drawn.dispatch().outputs().stream()
                .filter(output -> output.unit().isSlack())
                .mapToDouble(output -> Math.abs(output.mw()))
                .filter(mw -> mw > NEGLIGIBLE_MW)
                .sum();
        return new Baseline(trueOptimum, drawn.cost(), slackMw);
    }

    private static CentralProblem.Optimal reachableOptimum(Grid grid, Setup setup) {
        CentralProblem.Optimal optimum = CentralProblem.optimum(grid);
        if (!optimum.withinZones() && setup.partition().size() > 1) {
            throw new RunFailure(
                    "the dc optimum has an angle beyond ±180°, the most that a zone allows\nUse the soc or ac model for this grid.");
        }
        return optimum;
    }
}
