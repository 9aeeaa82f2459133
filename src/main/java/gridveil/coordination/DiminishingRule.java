package gridveil.coordination;

import gridveil.base.Vector;
import java.util.OptionalDouble;

/** The paper's Rule 1: the k-th step has size a / k. */
final class DiminishingRule implements StepRule {
    private final double a;
    private int steps;

    DiminishingRule(double a) {
        this.a = a;
    }

    @Override
    public Step next(Vector supergradient, OptionalDouble dualValue) {
        steps++;
        return new Step(a / steps, supergradient);
    }
}
