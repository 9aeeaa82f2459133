package gridveil.privacy;

import gridveil.base.Vector;
import gridveil.grid.Bus;
import gridveil.spi.privacy.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Equation (11): the most that each shared quantity moves when one load moves by the share beta. It is measured at
 * the zone's own demands, so it is a local sensitivity and itself depends on what it is meant to hide.
 *
 * @param solves the subproblems solved to measure it
 * @param pulledBack the probes that had no solution, and were pulled back to the feasible edge
 */
public record Sensitivity(Vector delta, int solves, int pulledBack) {
    /** Finds the edge to within a four-thousandth of the probe's length. */
    private static final int BISECTIONS = 12;

    public enum Method {
        EXACT,
        /** To first order: an approximation, which misses every limit that a change of demand would reach or leave. */
        LINEAR
    }

    static Sensitivity linear(Subproblem problem, Vector base, double beta) {
        Search search = new Search(problem, base);
        for (Bus bus : problem.zone().buses()) {
            if (bus.demandMw() != 0) {
                search.widen(problem.slopes(bus.id()).times(beta * bus.demandMw()));
            }
        }
        return new Sensitivity(Vector.of(search.largest), 0, 0);
    }

    static Sensitivity measure(Subproblem problem, Vector base, double beta, int probesPerSide) {
        List<Subproblem.Probe> probes = new ArrayList<>();
        for (Bus bus : problem.zone().buses()) {
            for (int point = 1; point <= probesPerSide && bus.demandMw() != 0; point++) {
                double reach = beta * bus.demandMw() * point / probesPerSide;
                probes.add(new Subproblem.Probe(bus.id(), reach));
                probes.add(new Subproblem.Probe(bus.id(), -reach));
            }
        }
        Search search = new Search(problem, base);
        List<Boolean> solved = search.tryAll(probes);
        List<Subproblem.Probe> failed = IntStream.range(0, probes.size())
                .filter(i -> !solved.get(i))
                .mapToObj(probes::get)
                .toList();
        search.pullBack(failed);
        return new Sensitivity(Vector.of(search.largest), search.solves, failed.size());
    }

    private static final class Search {
        private final Subproblem problem;
        private final Vector base;
        private final double[] largest;
        private int solves;

        Search(Subproblem problem, Vector base) {
            this.problem = problem;
            this.base = base;
            largest = new double[base.size()];
        }

        /** Feasible demands form an interval around the zone's own, so bisection finds its edge. */
        void pullBack(List<Subproblem.Probe> failed) {
            double[] feasibleShare = new double[failed.size()];
            for (int halving = 1; halving <= BISECTIONS && !failed.isEmpty(); halving++) {
                double step = Math.scalb(1.0, -halving);
                List<Boolean> solved = tryAll(IntStream.range(0, failed.size())
                        .mapToObj(i -> new Subproblem.Probe(
                                failed.get(i).bus(),
                                (feasibleShare[i] + step) * failed.get(i).extraMw()))
                        .toList());
                Arrays.setAll(feasibleShare, i -> feasibleShare[i] + (solved.get(i) ? step : 0));
            }
        }

        List<Boolean> tryAll(List<Subproblem.Probe> probes) {
            solves += probes.size();
            List<Optional<Subproblem.Probed>> results = problem.probe(probes);
            results.forEach(
                    result -> result.ifPresent(moved -> widen(moved.shared().minus(base))));
            return results.stream().map(Optional::isPresent).toList();
        }

        void widen(Vector change) {
            for (int i = 0; i < largest.length; i++) {
                largest[i] = Math.max(largest[i], Math.abs(change.get(i)));
            }
        }
    }
}
