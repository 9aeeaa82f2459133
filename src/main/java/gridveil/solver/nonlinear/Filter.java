package gridveil.solver.nonlinear;

import java.util.ArrayList;
import java.util.List;

/** Accepts a step that improves either the constraints or the barrier cost on every point remembered. */
final class Filter {
    private static final double MARGIN = 1e-6;

    /** Changes below these are rounding, and never a reason to refuse. */
    private static final double NO_VIOLATION = 1e-7;

    private static final double NO_CHANGE = 1e-11;

    record Merit(double violation, double cost) {}

    private final List<Merit> remembered = new ArrayList<>();
    private double mostViolation;

    void reset(double violationLimit) {
        remembered.clear();
        mostViolation = violationLimit;
    }

    void forget() {
        remembered.clear();
    }

    boolean accepts(Merit trial, Merit current) {
        return trial.violation() <= mostViolation
                && improves(trial, current)
                && remembered.stream().allMatch(earlier -> improves(trial, earlier));
    }

    /** Only a step that paid for its constraints with cost could lead round in a circle. */
    void pass(Merit from, Merit to) {
        if (to.cost() >= from.cost()) {
            remembered.add(from);
        }
    }

    private static boolean improves(Merit trial, Merit other) {
        return trial.violation() <= Math.max((1 - MARGIN) * other.violation(), NO_VIOLATION)
                || trial.cost() <= other.cost() - MARGIN * other.violation() + NO_CHANGE * Math.abs(other.cost());
    }
}
