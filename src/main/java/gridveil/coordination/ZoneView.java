package gridveil.coordination;

import gridveil.base.Draws;
import gridveil.base.ParallelFor;
import gridveil.grid.Grid;
import gridveil.opf.Penalty;
import gridveil.opf.ZoneProblem;
import gridveil.privacy.OutputMechanism;
import gridveil.privacy.PrivacySettings;
import java.util.function.IntFunction;

/**
 * All that a zone is told before a run.
 *
 * @param grid its own part, with the demands that it works with
 * @param noise its own stream for each round. It holds no seed, so it can draw no other party's
 */
public record ZoneView(
        Grid grid,
        Penalty penalty,
        PrivacySettings privacy,
        int rounds,
        boolean sendsDualValues,
        IntFunction<Draws> noise) {
    public Responder newResponder(ParallelFor parallel) {
        return new Responder(
                new OutputMechanism(new ZoneProblem(grid, penalty, parallel), privacy, rounds, noise), sendsDualValues);
    }
}
