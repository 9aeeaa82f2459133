package gridveil.coordination;

import gridveil.base.Vector;
import java.util.OptionalDouble;

/** Chooses the direction and step size of a subgradient step. A rule may remember earlier steps. */
sealed interface StepRule permits DiminishingRule, PolyakRule {
    record Step(double size, Vector direction) {}

    /**
     * The next step.
     *
     * @param dualValue the aggregator's estimate at the current prices; empty if the zones send no values
     */
    Step next(Vector supergradient, OptionalDouble dualValue);
}
