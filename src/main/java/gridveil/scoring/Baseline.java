package gridveil.scoring;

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
        double trueOptimum = CentralProblem.optimum(setup.grid()).cost();
        if (!setup.privacy().perturbsInput()) {
            return new Baseline(trueOptimum, trueOptimum, null);
        }
        CentralProblem.Optimal drawn = CentralProblem.optimum(setup.drawnGrid());
        double slackMw = drawn.dispatch().outputs().stream()
                .filter(output -> output.unit().isSlack())
                .mapToDouble(output -> Math.abs(output.mw()))
                .filter(mw -> mw > NEGLIGIBLE_MW)
                .sum();
        return new Baseline(trueOptimum, drawn.cost(), slackMw);
    }
}
