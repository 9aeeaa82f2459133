package gridveil.coordination;

import gridveil.base.Vector;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/** Chooses the direction and step size of a subgradient step. A rule may remember earlier steps. */
sealed interface StepRule permits DiminishingRule, PolyakRule, AdaptiveRule {
    record Step(double size, Vector direction) {}

    /**
     * What the zones' latest answers say.
     *
     * @param dualValue the estimate at the current prices; empty if the zones send no values
     * @param isUpdated per entry, whether both sides of its tie have answered since it was last updated
     */
    record Evidence(Vector supergradient, OptionalDouble dualValue, IntPredicate isUpdated) {}

    Step next(Evidence evidence);
}
