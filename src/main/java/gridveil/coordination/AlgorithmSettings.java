package gridveil.coordination;

import java.util.OptionalDouble;

/**
 * How the aggregator moves the prices.
 *
 * @param target the optimum that polyak and cfm aim at; empty for the central one
 */
public record AlgorithmSettings(
        Name name, Rule rule, boolean projectDirection, double chi, double a, OptionalDouble target) {
    public enum Name {
        SUBGRADIENT
    }

    public enum Rule {
        DIMINISHING,
        POLYAK,
        CFM
    }

    public boolean sendsDualValues() {
        return name == Name.SUBGRADIENT && (rule == Rule.POLYAK || rule == Rule.CFM);
    }

    public boolean steersByOptimum() {
        return sendsDualValues() && target.isEmpty();
    }
}
