package gridveil.coordination;

import gridveil.base.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Rule 3, Polyak's step along the direction of Camerini, Fratta and Maffioli. With chi = 0 the
 * direction is never deflected, which is Rule 2.
 */
final class PolyakRule implements StepRule {
    private final double target;
    private final double chi;
    private @Nullable Vector previous;

    PolyakRule(double target, double chi) {
        this.target = target;
        this.chi = chi;
    }

    @Override
    public Step next(Evidence evidence) {
        Vector supergradient = evidence.supergradient();
        // s = y + ζ s', with ζ = max(0, -χ ⟨s', y⟩ / ‖s'‖²)
        Vector direction = supergradient;
        if (previous != null && previous.dot(supergradient) < 0) {
            direction = supergradient.plus(-chi * previous.dot(supergradient) / previous.dot(previous), previous);
        }
        previous = direction;
        // α = (H* - H) / ‖s‖². An estimate of H can lie above the target, and must not turn the step round.
        double squaredNorm = direction.dot(direction);
        double gap = Math.max(target - evidence.dualValue().orElseThrow(), 0);
        return new Step(squaredNorm > 0 ? gap / squaredNorm : 0, direction);
    }
}
