package gridveil.spi.star;

import gridveil.base.Vector;
import gridveil.spi.AggregatorView;
import gridveil.spi.Extension;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/** Chooses the direction and size of subgradient steps. It is immutable. */
public interface StepRule {
    /** Chosen by {@code algorithm.rule}. */
    interface Provider extends Extension<StepRule> {}

    /** The rule at work in one run. It may remember earlier steps. */
    interface Stepper {
        Step next(Evidence evidence);
    }

    record Step(double size, Vector direction) {}

    /**
     * What the zones' latest answers say.
     *
     * @param dualValue the estimate at the current prices; empty if the zones send no values
     * @param isUpdated per entry, whether both sides of its tie have answered since it was last updated
     */
    record Evidence(Vector supergradient, OptionalDouble dualValue, IntPredicate isUpdated) {}

    Stepper start(AggregatorView view);

    default boolean needsDualValues() {
        return false;
    }

    default boolean needsOptimum() {
        return false;
    }

    /** Whether it gets the projected supergradient whatever {@code project-direction} says. */
    default boolean needsProjection() {
        return false;
    }
}
