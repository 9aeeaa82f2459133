package gridveil.coordination;

/** The paper's Rule 1: the k-th step has size a / k. */
final class DiminishingRule implements StepRule {
    private final double a;
    private int steps;

    DiminishingRule(double a) {
        this.a = a;
    }

    @Override
    public Step next(Evidence evidence) {
        steps++;
        return new Step(a / steps, evidence.supergradient());
    }
}
