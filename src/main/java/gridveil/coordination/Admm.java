package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.Penalty;
import gridveil.opf.Terms;
import java.util.List;

/**
 * Lines 9 and 10 of Algorithm 2, from λ = 0 and a flat φ. Prices have the sign that subgradients give them, the
 * opposite of (34).
 *
 * <p>Each answer is taken with the prices that it answered: t = y + λ/ρ, then φ = mean t and λ = ρ (t - φ). With
 * fresh answers that is (34b) and (34c). With stale ones it counts no answer twice, and prices still sum to zero.
 */
final class Admm implements Algorithm {
    private final SharedLayout layout;
    private final Penalty penalty;
    private final Vector rho;
    private Vector prices;
    private Vector consensus;

    Admm(SharedLayout layout, Penalty penalty) {
        this.layout = layout;
        this.penalty = penalty;
        rho = layout.join(zone -> penalty.on(layout.quantities(zone)));
        prices = Vector.zeros(layout.size());
        consensus = layout.flatStart();
    }

    @Override
    public Terms terms(int zone) {
        return new Terms(layout.part(prices, zone), layout.part(consensus, zone));
    }

    @Override
    public Move step(List<Exchange> latest) {
        Vector answered = layout.join(zone -> latest.get(zone).terms().prices());
        Vector t = layout.join(zone -> latest.get(zone).answer().shared()).plus(1, answered.over(rho));
        consensus = layout.mean(t);
        prices = layout.project(t).times(rho);
        return new Move(penalty.rho(), consensus);
    }
}
