package gridveil.opf;

import gridveil.base.ParallelFor;
import gridveil.spi.Answer;
import gridveil.spi.Objective;
import gridveil.spi.PublicView;
import gridveil.spi.privacy.Mechanism;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Solves a zone's subproblem and applies the mechanism, so that no algorithm sees a noise-free answer. It repeats its
 * last answer for the same round or the same objective, since fresh noise would let a listener average.
 */
public final class PrivateSolver {
    /** What a request to solve leads to. */
    public sealed interface Result {}

    /** The round is an old one. */
    public record Ignored() implements Result {}

    /** {@code repeated} is whether this solve had failed before. */
    public record Failed(int round, boolean repeated) implements Result {}

    /**
     * An answer, and what the simulator alone may know of it.
     *
     * @param repeated whether this release had been made before
     */
    public record Solved(Answer answer, ZoneSolution exact, Mechanism.Release release, boolean repeated)
            implements Result {}

    private record Memory(
            int round, Objective objective, @Nullable Solved solved) {}

    private final ZoneData zone;
    private final PublicView view;
    private final ZoneProblem problem;
    private @Nullable Memory last;

    public PrivateSolver(ZoneData zone, PublicView view, ParallelFor parallel) {
        this.zone = zone;
        this.view = view;
        problem = new ZoneProblem(zone.grid(), parallel);
    }

    public Result solve(int round, Objective objective) {
        if (last != null && round < last.round()) {
            return new Ignored();
        }
        if (last != null && (round == last.round() || objective.equals(last.objective()))) {
            Solved kept = last.solved();
            last = new Memory(round, last.objective(), kept);
            return kept == null
                    ? new Failed(round, true)
                    : solved(round, last.objective(), kept.exact(), kept.release(), true);
        }
        Solved solved = problem.solve(objective)
                .map(exact -> solved(round, objective, exact, release(exact, round), false))
                .orElse(null);
        last = new Memory(round, objective, solved);
        return solved == null ? new Failed(round, false) : solved;
    }

    private Mechanism.Release release(ZoneSolution exact, int round) {
        Mechanism mechanism = exact.shared().size() == 0 ? Mechanism.NONE : view.mechanism();
        return mechanism.release(
                problem, exact.shared(), view.rounds(), zone.noise().apply(round));
    }

    private Solved solved(
            int round, Objective objective, ZoneSolution exact, Mechanism.Release release, boolean repeated) {
        OptionalDouble value = view.sendsDualValues() ? OptionalDouble.of(exact.value()) : OptionalDouble.empty();
        return new Solved(new Answer(round, objective, release.shared(), value), exact, release, repeated);
    }
}
