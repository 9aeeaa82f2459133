package gridveil.coordination;

import gridveil.base.Draws;
import gridveil.base.ParallelFor;
import gridveil.grid.Grid;
import gridveil.opf.Penalty;
import gridveil.opf.ZoneProblem;
import gridveil.spi.privacy.Mechanism;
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
        Mechanism mechanism,
        int rounds,
        boolean sendsDualValues,
        IntFunction<Draws> noise) {
    public Responder newResponder(ParallelFor parallel) {
        ZoneProblem problem = new ZoneProblem(grid, penalty, parallel);
        return new Responder(
                (round, terms) -> problem.solve(terms).map(exact -> {
                    Mechanism.Release made = (exact.shared().size() == 0 ? Mechanism.NONE : mechanism)
                            .release(problem, exact.shared(), rounds, noise.apply(round));
                    return new Release(made.shared(), exact, 1 + made.probes(), made.probesPulledBack());
                }),
                sendsDualValues);
    }
}
