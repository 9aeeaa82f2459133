package gridveil.scoring;

import gridveil.base.RunFailure;
import gridveil.grid.Grid;
import gridveil.opf.CentralProblem;
import gridveil.scenario.Setup;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The central optima that a run is measured against.
 *
 * @param trueLossesMw at the optimum of the true demands
 * @param optimum of the problem that the zones work on, which under the input mechanism is the drawn one
 * @param slackMw the slack that the drawn problem's optimum uses, in either direction; null if nothing was drawn
 * @param honestRun the same run without its active adversaries, if it has any
 */
public record Baseline(
        double trueOptimum,
        double trueLossesMw,
        double optimum,
        @Nullable Double slackMw,
        Optional<Summary> honestRun) {
    /** Less slack than this is the solver's rounding. */
    private static final double NEGLIGIBLE_MW = 1e-4;

    private static final double NEGLIGIBLE_PERCENT = 1e-4;

    public static Baseline of(Setup setup) {
        boolean split = setup.partition().size() > 1;
        CentralProblem.Optimal truth = CentralProblem.optimum(setup.grid());
        if (split && !isReachable(truth, setup.grid())) {
            throw new RunFailure(
                    "the dc optimum has an angle beyond ±180°, the most that a zone allows\nUse the soc or ac model for this grid.");
        }
        double lossesMw = truth.point().lossesMw();
        if (!setup.mechanism().drawsDemands()) {
            return new Baseline(truth.cost(), lossesMw, truth.cost(), null, Optional.empty());
        }
        CentralProblem.Optimal drawn = drawnOptimum(setup.drawnGrid(), split);
        double slackMw = drawn.point().dispatch().outputs().stream()
                .filter(output -> output.unit().isPenaltyUnit())
                .mapToDouble(output -> Math.abs(output.mw()))
                .filter(mw -> mw > NEGLIGIBLE_MW)
                .sum();
        return new Baseline(truth.cost(), lossesMw, drawn.cost(), slackMw, Optional.empty());
    }

    public Baseline withHonestRun(Summary honest) {
        return new Baseline(trueOptimum, trueLossesMw, optimum, slackMw, Optional.of(honest));
    }

    /** Where optima tie, another may lie within the zones' bounds. */
    private static boolean isReachable(CentralProblem.Optimal optimum, Grid grid) {
        return optimum.withinZones()
                || CentralProblem.optimumWithinZoneBounds(grid)
                        .filter(within -> RoundEvaluator.percentOf(within.cost() - optimum.cost(), optimum.cost())
                                < NEGLIGIBLE_PERCENT)
                        .isPresent();
    }

    /** A wild draw can call for angles that zones do not allow. They then use more slack, and so does their optimum. */
    private static CentralProblem.Optimal drawnOptimum(Grid drawn, boolean split) {
        CentralProblem.Optimal free = CentralProblem.optimum(drawn);
        return free.withinZones() || !split
                ? free
                : CentralProblem.optimumWithinZoneBounds(drawn).orElse(free);
    }
}
