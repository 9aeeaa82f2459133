package gridveil.scoring;

import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.opf.PrivateSolver;
import gridveil.opf.ZoneProblem;
import gridveil.opf.ZoneSolution;
import gridveil.spi.Answer;
import gridveil.spi.ClosedRound;
import gridveil.spi.Objective;
import gridveil.spi.SharedLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Scores rounds with solvers of its own, so that watching changes nothing. A solve depends on its objective alone, so
 * where a zone has already solved a round's objective, its noise-free result stands in.
 */
public final class RoundEvaluator {
    private static final Logger LOG = LoggerFactory.getLogger(RoundEvaluator.class);

    /** Prices of a tie's two sides that cancel to this share of the largest have cancelled but for rounding. */
    private static final double ROUNDING = 1e-12;

    private final List<ZoneProblem> zones;
    private final SharedLayout layout;
    private final double optimum;
    private final boolean seeksConsensus;

    /** Per zone and round: the zone's own solves that a step may yet rest on. */
    private final List<NavigableMap<Integer, Solved>> answered;

    private final Map<Integer, Solved> lastSolved = new HashMap<>();
    private @Nullable Double bestBound;

    private record Solved(Objective objective, Optional<ZoneSolution> solution) {}

    RoundEvaluator(List<Grid> zones, double optimum, boolean seeksConsensus) {
        this.zones = zones.stream().map(ZoneProblem::new).toList();
        this.optimum = optimum;
        this.seeksConsensus = seeksConsensus;
        answered = Stream.<NavigableMap<Integer, Solved>>generate(TreeMap::new)
                .limit(zones.size())
                .toList();
        layout = SharedLayout.of(zones);
    }

    void note(int zone, PrivateSolver.Solved solved) {
        answered.get(zone)
                .put(solved.answer().round(), new Solved(solved.answer().objective(), Optional.of(solved.exact())));
    }

    /** What the zones themselves had worked out for the answers that the round's step rested on. */
    List<ZoneSolution> behindAnswers(ClosedRound round) {
        List<ZoneSolution> solutions = new ArrayList<>();
        for (int zone = 0; zone < round.answers().size(); zone++) {
            Answer last = round.answers().get(zone);
            answered.get(zone).headMap(last.round()).clear();
            solutions.add(solution(zone, last.round(), last.objective()).orElseThrow());
        }
        return solutions;
    }

    /** Every zone's solution of its objective in the round; empty if one of them has none. */
    Optional<List<ZoneSolution>> solve(ClosedRound round) {
        List<ZoneSolution> solutions = new ArrayList<>();
        for (int zone = 0; zone < round.objectives().size(); zone++) {
            Optional<ZoneSolution> solution =
                    solution(zone, round.number(), round.objectives().get(zone));
            if (solution.isEmpty()) {
                LOG.warn("round {} has no score, since a zone could not be solved for its objective", round.number());
                return Optional.empty();
            }
            solutions.add(solution.get());
        }
        return solutions.isEmpty() ? Optional.empty() : Optional.of(solutions);
    }

    /** An objective often stands for several rounds: after a dropped one, and while a zone's neighbours are silent. */
    private Optional<ZoneSolution> solution(int zone, int round, Objective objective) {
        Map.Entry<Integer, Solved> own = answered.get(zone).floorEntry(round);
        if (own != null && own.getValue().objective().equals(objective)) {
            return own.getValue().solution();
        }
        Solved before = lastSolved.get(zone);
        Solved now = before != null && before.objective().equals(objective)
                ? before
                : new Solved(objective, zones.get(zone).solve(objective));
        lastSolved.put(zone, now);
        return now.solution();
    }

    RoundScore score(ClosedRound round, long nanos, Optional<List<ZoneSolution>> solutions) {
        Optional<Double> dualValue = solutions
                .filter(all -> !seeksConsensus && bounds(round.objectives()))
                .map(RoundEvaluator::dualValue);
        dualValue.ifPresent(value -> bestBound = bestBound == null ? value : Math.max(bestBound, value));
        Optional<Double> cost = solutions.map(ZoneSolution::cost);
        Optional<Double> gap = seeksConsensus
                ? cost.map(found -> Math.abs(found - optimum))
                : Optional.ofNullable(bestBound).map(bound -> optimum - bound);
        Optional<Vector> shared =
                solutions.map(all -> layout.join(zone -> all.get(zone).shared()));
        return new RoundScore(
                round.number(),
                nanos / 1e9,
                dualValue.orElse(null),
                bestBound,
                gap.map(difference -> percentOf(difference, optimum)).orElse(null),
                cost.orElse(null),
                shared.map(layout::mismatch).orElse(null),
                round.dropped() ? null : round.step().getAsDouble(),
                round.freshZones(),
                shared.map(layout::mismatchL2).orElse(null));
    }

    /** Weak duality needs objectives with no penalty, and prices that cancel on every tie. */
    private boolean bounds(List<Objective> objectives) {
        Vector prices = layout.join(zone -> objectives.get(zone).prices());
        return objectives.stream().allMatch(Objective::isLinear)
                && layout.mean(prices).largestMagnitude() <= ROUNDING * prices.largestMagnitude();
    }

    private static double dualValue(List<ZoneSolution> solutions) {
        return solutions.stream().mapToDouble(ZoneSolution::value).reduce(0, Double::sum);
    }

    /** An optimum below 1 $/h counts as 1, so that a grid whose power is free still has a gap. */
    static double percentOf(double difference, double optimum) {
        return 100 * difference / Math.max(Math.abs(optimum), 1);
    }
}
