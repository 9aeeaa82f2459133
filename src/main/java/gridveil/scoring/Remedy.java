package gridveil.scoring;

import gridveil.base.Text;
import gridveil.coordination.AlgorithmSettings;
import gridveil.coordination.Ending;
import gridveil.grid.Model;
import gridveil.scenario.Setup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to try after a run whose zones did not agree, or that stalled. */
final class Remedy {
    private static final String FAST_ADMM = "algorithm.name=fast-admm";

    private static final int MOST_NAMED = 5;

    /** The solvers are no more accurate than this, per unit and in percent. */
    private static final double FINEST = 1e-6;

    private Remedy() {}

    /** {@code solverFailed} is whether a failed solve kept a zone silent. */
    static String of(
            Setup setup,
            Ending ending,
            boolean solverFailed,
            List<String> silentZones,
            Summary.@Nullable Scheduled schedule) {
        AlgorithmSettings.Name name = setup.algorithm().name();
        if (ending.status() == Ending.Status.INTERRUPTED) {
            return "Let the run finish.";
        }
        if (solverFailed) {
            return ofSolver(setup);
        }
        if (!silentZones.isEmpty() && ending.status() != Ending.Status.STALLED) {
            return "The schedule has only an old answer of " + Text.listed(silentZones, MOST_NAMED)
                    + ". Check the faults and the links.";
        }
        if (ending.status() == Ending.Status.STALLED || schedule == null) {
            return "Check the faults and the links, or raise coordination.timeout and coordination.stall-after.";
        }
        if (ending.equals(Ending.STOP_MET)) {
            return "The stop conditions ask for less than agreement. Try stop.agreed=true"
                    + (name == AlgorithmSettings.Name.SUBGRADIENT ? " with " + FAST_ADMM + "." : ".");
        }
        if (!setup.answersAreExact()) {
            String lessNoise = setup.mechanism().perturbsAnswers()
                    ? "privacy.mechanism=input or a larger privacy.epsilon"
                    : "links with less noise and bad data";
            return "Noise on the answers keeps the zones apart. Try "
                    + (name == AlgorithmSettings.Name.FAST_ADMM ? "more rounds, or " : FAST_ADMM + ", with ")
                    + lessNoise
                    + ".";
        }
        if (name == AlgorithmSettings.Name.SUBGRADIENT) {
            return "Subgradients find a bound long before a schedule. Try " + FAST_ADMM + ".";
        }
        if (schedule.mismatch() < FINEST && Math.abs(schedule.gapPercent()) < FINEST) {
            return "The solvers cannot come closer. Loosen the tolerance.";
        }
        if (schedule.mismatch() <= setup.tolerance().mismatch()) {
            return "The zones are close, and their cost is not. Try more rounds"
                    + (setup.grid().model() == Model.AC
                            ? ", though on ac they may have found another local optimum."
                            : ".");
        }
        return name == AlgorithmSettings.Name.ADMM
                ? "Try " + FAST_ADMM + ", more rounds, or another algorithm.rho."
                : "Try more rounds, or fewer zones.";
    }

    private static String ofSolver(Setup setup) {
        return "A zone could not solve what it was asked. Try "
                + (setup.algorithm().name() == AlgorithmSettings.Name.FAST_ADMM ? "" : FAST_ADMM + ", ")
                + "other zones or another model.";
    }
}
