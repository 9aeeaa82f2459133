package gridveil.scoring;

import gridveil.base.Vector;
import gridveil.coordination.ClosedRound;
import gridveil.coordination.Responder;
import gridveil.coordination.SharedLayout;
import gridveil.opf.Terms;
import gridveil.opf.ZoneProblem;
import gridveil.opf.ZoneSolution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Scores rounds with solvers of its own, so that watching changes nothing. A solve depends on its terms alone, so where
 * a zone has already solved a round's terms, its noise-free result stands in.
 */
public final class RoundEvaluator {
    private final List<ZoneProblem> zones;
    private final SharedLayout layout;
    private final double optimum;

    /** Per zone and round: the noise-free solutions behind the answers that a step may yet rest on. */
    private final List<NavigableMap<Integer, ZoneSolution>> answered;

    private final Map<Integer, Solved> lastSolved = new HashMap<>();
    private @Nullable Double bestBound;

    private record Solved(Terms terms, Optional<ZoneSolution> solution) {}

    public RoundEvaluator(List<ZoneProblem> zones, double optimum) {
        this.zones = List.copyOf(zones);
        this.optimum = optimum;
        answered = Stream.<NavigableMap<Integer, ZoneSolution>>generate(TreeMap::new)
                .limit(zones.size())
                .toList();
        layout = SharedLayout.of(zones.stream().map(ZoneProblem::zone).toList());
    }

    void note(int zone, Responder.Response response) {
        answered.get(zone).put(response.answer().round(), response.release().exact());
    }

    /** What the zones themselves had worked out for the answers that the round's step rested on. */
    List<ZoneSolution> behindAnswers(ClosedRound round) {
        List<ZoneSolution> solutions = new ArrayList<>();
        for (int zone = 0; zone < round.answers().size(); zone++) {
            ClosedRound.Answered last = round.answers().get(zone);
            answered.get(zone).headMap(last.round()).clear();
            solutions.add(solution(zone, last.round(), last.terms()).orElseThrow());
        }
        return solutions;
    }

    /** Every zone's solution on the round's terms; empty if one of them has none. */
    Optional<List<ZoneSolution>> solve(ClosedRound round) {
        List<ZoneSolution> solutions = new ArrayList<>();
        for (int zone = 0; zone < zones.size(); zone++) {
            Optional<ZoneSolution> solution =
                    solution(zone, round.number(), round.terms().get(zone));
            if (solution.isEmpty()) {
                return Optional.empty();
            }
            solutions.add(solution.get());
        }
        return Optional.of(solutions);
    }

    private Optional<ZoneSolution> solution(int zone, int round, Terms terms) {
        return Optional.ofNullable(answered.get(zone).get(round)).or(() -> solveOnce(zone, terms));
    }

    /** Terms often stand for several rounds: after a dropped one, and in async mode for zones whose neighbours have not answered. */
    private Optional<ZoneSolution> solveOnce(int zone, Terms terms) {
        Solved before = lastSolved.get(zone);
        Solved now = before != null && before.terms().equals(terms)
                ? before
                : new Solved(terms, zones.get(zone).solve(terms));
        lastSolved.put(zone, now);
        return now.solution();
    }

    RoundScore score(ClosedRound round, long nanos, Optional<List<ZoneSolution>> solutions) {
        // The value of ADMM's penalised subproblems bounds nothing.
        boolean bounds = round.terms().get(0).consensus() == null;
        Optional<Double> dualValue = solutions.filter(all -> bounds).map(RoundEvaluator::dualValue);
        dualValue.ifPresent(value -> bestBound = bestBound == null ? value : Math.max(bestBound, value));
        Optional<Double> cost = solutions.map(ZoneSolution::cost);
        Optional<Double> gap = bounds
                ? Optional.ofNullable(bestBound).map(bound -> optimum - bound)
                : cost.map(found -> Math.abs(found - optimum));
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

    private static double dualValue(List<ZoneSolution> solutions) {
        return solutions.stream().mapToDouble(ZoneSolution::value).reduce(0, Double::sum);
    }

    /** An optimum below 1 $/h counts as 1, so that a grid whose power is free still has a gap. */
    static double percentOf(double difference, double optimum) {
        return 100 * difference / Math.max(Math.abs(optimum), 1);
    }
}
