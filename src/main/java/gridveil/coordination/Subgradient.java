package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.Terms;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;

/** Line 9 of Algorithm 1: λ ← Proj(λ + α s), from λ = 0. */
final class Subgradient implements Algorithm {
    private final SharedLayout layout;
    private final AlgorithmSettings settings;
    private final StepRule rule;
    /** Per entry, the round of its zone's answer when the entry was last updated. */
    private final int[] lastUpdated;

    private Vector prices;

    Subgradient(SharedLayout layout, AlgorithmSettings settings, StepRule rule) {
        this.layout = layout;
        this.settings = settings;
        this.rule = rule;
        lastUpdated = new int[layout.size()];
        prices = Vector.zeros(layout.size());
    }

    @Override
    public Terms terms(int zone) {
        return new Terms(layout.part(prices, zone));
    }

    @Override
    public Move step(List<Exchange> latest) {
        Vector raw = layout.join(zone -> latest.get(zone).answer().shared());
        StepRule.Step step = rule.next(new StepRule.Evidence(
                settings.projectsDirection() ? layout.project(raw) : raw,
                settings.sendsDualValues() ? OptionalDouble.of(dualValue(latest)) : OptionalDouble.empty(),
                takeUpdated(latest)::get));
        prices = layout.project(prices.plus(step.size(), step.direction()));
        return new Move(step.size(), layout.mean(raw));
    }

    private BitSet takeUpdated(List<Exchange> latest) {
        IntUnaryOperator answered =
                entry -> latest.get(layout.zoneOf(entry)).answer().round();
        BitSet updated = new BitSet();
        for (int entry = 0; entry < layout.size(); entry++) {
            int other = layout.partnerOf(entry);
            updated.set(
                    entry,
                    answered.applyAsInt(entry) > lastUpdated[entry] && answered.applyAsInt(other) > lastUpdated[other]);
        }
        updated.stream().forEach(entry -> lastUpdated[entry] = answered.applyAsInt(entry));
        return updated;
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
