package gridveil.scoring;

import gridveil.base.Text;
import gridveil.grid.Model;
import gridveil.scenario.Setup;
import gridveil.spi.Algorithm;
import gridveil.spi.Ending;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to try after a run whose zones did not agree, that stalled, or that ended with a silent zone. */
final class Remedy {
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
        Algorithm.Advice advice = setup.algorithm().advice(setup.topology());
        if (ending.status() == Ending.Status.INTERRUPTED) {
            return "Let the run finish.";
        }
        if (!setup.actions().isEmpty()) {
            return "An adversary acts in this run. Compare it with the honest one, and see docs/integrity.md for the defences.";
        }
        if (solverFailed) {
            return "A zone could not solve what it was asked. Try "
                    + advice.better().map(better -> better + ", ").orElse("") + "other zones or another model.";
        }
        if (silentZones.size() == setup.partition().size() && ending.status() != Ending.Status.STALLED) {
            return "The schedule is an old one, since the last rounds were all dropped. Check the faults and the links.";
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
                    + advice.better()
                            .filter(better -> !setup.algorithm().seeksConsensus())
                            .map(better -> " with " + better)
                            .orElse("")
                    + ".";
        }
        if (!setup.answersAreExact() && !ending.equals(Ending.LOCAL_STOP)) {
            String lessNoise = setup.mechanism().perturbsAnswers()
                    ? "privacy.mechanism=input or a larger privacy.epsilon"
                    : setup.conditions().addsNoise()
                            ? "links with less noise and bad data"
                            : "defence.screen=discard against the bad data";
            return "Noise on the answers keeps the zones apart. Try "
                    + advice.better().map(better -> better + ", with ").orElse("more rounds, or ") + lessNoise + ".";
        }
        return ofExactRun(setup, ending, schedule, advice);
    }

    private static String ofExactRun(Setup setup, Ending ending, Summary.Scheduled schedule, Algorithm.Advice advice) {
        boolean close = schedule.mismatch() <= setup.tolerance().mismatch();
        if (schedule.mismatch() < FINEST && Math.abs(schedule.gapPercent()) < FINEST) {
            return "The solvers cannot come closer. Loosen the tolerance.";
        }
        if (close && advice.whenCostIsOff().isPresent()) {
            return advice.whenCostIsOff().get();
        }
        if (ending.equals(Ending.LOCAL_STOP)) {
            return "A zone sees its own mismatch, and nothing of the cost. Lower stop.local-mismatch.";
        }
        return close
                ? "The zones are close, and their cost is not. Try more rounds"
                        + (setup.grid().model() == Model.AC
                                ? ", though on ac they may have found another local optimum."
                                : ".")
                : advice.whenApart();
    }
}
