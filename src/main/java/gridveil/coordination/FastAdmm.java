package gridveil.coordination;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import gridveil.opf.Penalty;
import gridveil.opf.Terms;
import java.util.List;
import java.util.stream.IntStream;

/**
 * ADMM as a fixed-point iteration on the centres v = φ - λ/ρ. A zone answers y = argmin f + ρ/2 ‖y - v‖², and the plain
 * step moves each side's centre to the mean of itself and the other side's 2y - v.
 *
 * <p>It starts from the public price guess. Fresh and exact answers allow {@link Anderson}'s acceleration, in the norm
 * that ρ weights. Stale answers get plain steps, and noisy ones get plain steps that shorten.
 */
final class FastAdmm implements Algorithm {
    /** A residual below this, per unit, is the zones' solver error, and extrapolating that would only blow it up. */
    private static final double SOLVER_ERROR = 1e-7;

    /** After k reversals of a noisy step, steps have the length 1 / (1 + k / this). */
    private static final double REVERSALS_TO_HALVE = 10;

    private final SharedLayout layout;
    private final double typicalRho;
    private final Vector rho;
    private final Vector rootOfRho;
    private final boolean exactAnswers;
    private final Anderson anderson;

    private Vector centres;
    private Vector prices;
    private Vector consensus;
    private Vector lastStep;
    private int reversals;

    FastAdmm(SharedLayout layout, Penalty penalty, Vector guessedPrices, boolean exactAnswers, boolean convex) {
        this.layout = layout;
        this.exactAnswers = exactAnswers;
        anderson = new Anderson(!convex);
        typicalRho = penalty.rho();
        rho = layout.join(zone -> penalty.on(layout.quantities(zone)));
        rootOfRho = rho.map(Math::sqrt);

        lastStep = Vector.zeros(layout.size());
        moveTo(layout.flatStart().minus(guessedPrices.over(rho)));
    }

    @Override
    public Terms terms(int zone) {
        return new Terms(layout.part(prices, zone), layout.part(consensus, zone));
    }

    @Override
    public Move step(List<Exchange> latest) {
        Vector answers = layout.join(zone -> latest.get(zone).answer().shared());
        Vector answered = layout.join(
                        zone -> requireNonNull(latest.get(zone).terms().consensus()))
                .minus(layout.join(zone -> latest.get(zone).terms().prices()).over(rho));
        // A stale answer belongs to the centre that it was asked for, so the plain step starts from there.
        Vector residual = layout.swapSides(answers.times(2).minus(answered))
                .minus(answered)
                .times(0.5);
        boolean fresh = IntStream.range(0, layout.zones())
                .allMatch(zone -> latest.get(zone).terms().equals(terms(zone)));
        boolean givenUp = false;
        if (fresh && exactAnswers && residual.largestMagnitude() > SOLVER_ERROR) {
            Vector weighted = residual.times(rootOfRho);
            givenUp = anderson.overshot(weighted);
            moveTo(anderson.next(centres.times(rootOfRho), weighted).over(rootOfRho));
        } else {
            anderson.forget();
            Vector step = answered.plus(1, residual).minus(centres);
            moveTo(centres.plus(exactAnswers ? 1 : lengthUnderNoise(step), step));
        }
        return new Move(typicalRho, givenUp ? null : layout.mean(answers));
    }

    /** Kesten's rule: a step that turns round is mostly noise, which shorter steps average out. */
    private double lengthUnderNoise(Vector step) {
        reversals += step.times(rho).dot(lastStep) < 0 ? 1 : 0;
        lastStep = step;
        return 1 / (1 + reversals / REVERSALS_TO_HALVE);
    }

    /** The silent zone may be unable to solve an accelerated point, and asking it the same again would not help. */
    @Override
    public void retreat() {
        anderson.retreat().ifPresent(plain -> moveTo(plain.over(rootOfRho)));
    }

    @Override
    public boolean canRetreat() {
        return anderson.isAccelerating();
    }

    private void moveTo(Vector next) {
        centres = next;
        consensus = layout.mean(next);
        prices = layout.project(layout.swapSides(next)).times(rho);
    }
}
