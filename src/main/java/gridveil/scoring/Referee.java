package gridveil.scoring;

import gridveil.coordination.ClosedRound;
import gridveil.coordination.Responder;
import gridveil.coordination.SharedLayout;
import gridveil.opf.ZoneProblem;
import gridveil.opf.ZoneSolution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scores rounds with solvers of its own, so that watching changes nothing. A solve depends on its terms alone, so where
 * a zone has already solved a round's terms, its noise-free result stands in.
 */
public final class Referee {
    private final List<ZoneProblem> zones;
    private final SharedLayout layout;
    private final double optimum;
    private final Map<Integer, Responder.Response> lastResponses = new HashMap<>();
    private double bestBound = Double.NEGATIVE_INFINITY;

    public Referee(List<ZoneProblem> zones, double optimum) {
        this.zones = List.copyOf(zones);
        this.optimum = optimum;
        layout = SharedLayout.of(zones.stream().map(ZoneProblem::zone).toList());
    }

    void note(int zone, Responder.Response response) {
        lastResponses.put(zone, response);
    }

    public RoundScore score(ClosedRound round, long nanos) {
        List<ZoneSolution> solutions = new ArrayList<>();
        double dualValue = 0;
        double cost = 0;
        for (int zone = 0; zone < zones.size(); zone++) {
            Responder.Response known = lastResponses.get(zone);
            ZoneSolution solution = known != null && known.answer().round() == round.number()
                    ? known.release().exact()
                    : zones.get(zone).solve(round.terms().get(zone));
            solutions.add(solution);
            dualValue += solution.value();
            cost += solution.cost();
        }
        bestBound = Math.max(bestBound, dualValue);
        // The value of ADMM's penalised subproblems bounds nothing.
        boolean bounds = round.terms().get(0).consensus() == null;
        return new RoundScore(
                round.number(),
                nanos / 1e9,
                bounds ? dualValue : null,
                bounds ? bestBound : null,
                percentOf(bounds ? optimum - bestBound : Math.abs(cost - optimum), optimum),
                cost,
                layout.mismatch(layout.join(zone -> solutions.get(zone).shared())),
                round.dropped() ? null : round.step().getAsDouble(),
                round.freshZones());
    }

    /** An optimum below 1 $/h counts as 1, so that a grid whose power is free still has a gap. */
    static double percentOf(double difference, double optimum) {
        return 100 * difference / Math.max(Math.abs(optimum), 1);
    }
}
