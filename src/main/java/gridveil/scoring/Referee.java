package gridveil.scoring;

import gridveil.coordination.ClosedRound;
import gridveil.coordination.SharedLayout;
import gridveil.opf.ZoneProblem;
import gridveil.opf.ZoneSolution;
import java.util.ArrayList;
import java.util.List;

/** Scores rounds with solvers of its own, so that watching changes nothing. */
public final class Referee {
    private final List<ZoneProblem> zones;
    private final SharedLayout layout;
    private final double optimum;
    private double bestBound = Double.NEGATIVE_INFINITY;

    public Referee(List<ZoneProblem> zones, double optimum) {
        this.zones = List.copyOf(zones);
        this.optimum = optimum;
        layout = SharedLayout.of(zones.stream().map(ZoneProblem::zone).toList());
    }

    public RoundScore score(ClosedRound round, long nanos) {
        List<ZoneSolution> solutions = new ArrayList<>();
        double dualValue = 0;
        double cost = 0;
        for (int zone = 0; zone < zones.size(); zone++) {
            ZoneSolution solution = zones.get(zone).solve(round.terms().get(zone));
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
