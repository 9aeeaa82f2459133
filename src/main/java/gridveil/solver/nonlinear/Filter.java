package gridveil.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;

/** Points that a step must improve on, either in the constraints or in the barrier cost. */
final class Filter {
    private static final double VIOLATION_MARGIN = 1e-5;
    private static final double COST_MARGIN = 1e-8;

    /** Changes of the cost below this share of it are rounding, and never a reason to refuse. */
    private static final double ROUNDING = 1e-14;

    /** Wächter and Biegler's θ and φ. */
    record Merit(double violation, double cost) {
        boolean improvesOn(Merit other) {
            return violation <= (1 - VIOLATION_MARGIN) * other.violation
                    || isCheaperThan(other, COST_MARGIN * other.violation);
        }

        boolean isCheaperThan(Merit other, double by) {
            return cost <= other.cost - by + ROUNDING * Math.abs(other.cost);
        }
    }

    private final List<Merit> remembered = new ArrayList<>();
    private double mostViolation;

    void reset(double violationLimit) {
        remembered.clear();
        mostViolation = violationLimit;
    }

    /** Costs under one barrier say nothing under the next. */
    void forget() {
        remembered.clear();
    }

    void remember(Merit merit) {
        remembered.add(merit);
    }

    boolean allows(Merit trial) {
        return trial.violation() <= mostViolation && remembered.stream().allMatch(trial::improvesOn);
    }
}
