package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.Terms;
import java.util.List;
import java.util.OptionalDouble;

/** Line 9 of Algorithm 1: λ ← Proj(λ + α s), from λ = 0. */
final class Subgradient implements Algorithm {
    private final SharedLayout layout;
    private final AlgorithmSettings settings;
    private final StepRule rule;
    private Vector prices;

    Subgradient(SharedLayout layout, AlgorithmSettings settings, StepRule rule) {
        this.layout = layout;
        this.settings = settings;
        this.rule = rule;
        prices = Vector.zeros(layout.size());
    }

    @Override
    public Terms terms(int zone) {
        return new Terms(layout.part(prices, zone));
    }

    @Override
    public double step(List<Exchange> latest) {
        Vector raw = layout.join(zone -> latest.get(zone).answer().shared());
        StepRule.Step step = rule.next(
                settings.projectDirection() ? layout.project(raw) : raw,
                settings.sendsDualValues() ? OptionalDouble.of(dualValue(latest)) : OptionalDouble.empty());
        prices = layout.project(prices.plus(step.size(), step.direction()));
        return step.size();
    }

    /** An answer to earlier prices is extended to the current ones: h + y·(λ - λ_old). */
    private double dualValue(List<Exchange> latest) {
        double sum = 0;
        for (int zone = 0; zone < latest.size(); zone++) {
            Message.Answer answer = latest.get(zone).answer();
            Vector moved =
                    layout.part(prices, zone).minus(latest.get(zone).terms().prices());
            sum += answer.dualValue().orElseThrow() + answer.shared().dot(moved);
        }
        return sum;
    }
}
