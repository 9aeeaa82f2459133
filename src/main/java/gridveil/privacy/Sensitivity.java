package gridveil.privacy;

import gridveil.base.Vector;
import gridveil.grid.Bus;
import gridveil.opf.ZoneProblem;
import java.util.Optional;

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

    /** The problem's last solve must be the one that gave {@code base}. */
    public static Sensitivity measure(ZoneProblem problem, Vector base, double beta, int probesPerSide) {
        Search search = new Search(problem, base);
        for (Bus bus : problem.zone().buses()) {
            if (bus.demandMw() != 0) {
                search.side(bus.id(), beta * bus.demandMw(), probesPerSide);
                search.side(bus.id(), -beta * bus.demandMw(), probesPerSide);
            }
        }
        return new Sensitivity(Vector.of(search.largest), search.solves, search.pulledBack);
    }

    private static final class Search {
        private final ZoneProblem problem;
        private final Vector base;
        private final double[] largest;
        private int solves;
        private int pulledBack;

        Search(ZoneProblem problem, Vector base) {
            this.problem = problem;
            this.base = base;
            largest = new double[base.size()];
        }

        void side(int bus, double reachMw, int probes) {
            for (int probe = 1; probe <= probes; probe++) {
                if (!tryAt(bus, reachMw * probe / probes)) {
                    // Feasible demands form an interval, so the probes further out end at the same edge.
                    pulledBack += probes - probe + 1;
                    bisect(bus, reachMw * (probe - 1) / probes, reachMw * probe / probes);
                    return;
                }
            }
        }

        private void bisect(int bus, double feasibleMw, double infeasibleMw) {
            double inside = feasibleMw;
            double outside = infeasibleMw;
            for (int halving = 0; halving < BISECTIONS; halving++) {
                double middle = (inside + outside) / 2;
                if (tryAt(bus, middle)) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
        }

        private boolean tryAt(int bus, double extraMw) {
            solves++;
            Optional<Vector> moved = problem.probe(bus, extraMw);
            moved.ifPresent(shared -> {
                for (int i = 0; i < largest.length; i++) {
                    largest[i] = Math.max(largest[i], Math.abs(shared.get(i) - base.get(i)));
                }
            });
            return moved.isPresent();
        }
    }
}
