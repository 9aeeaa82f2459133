package gridveil.coordination;

import gridveil.opf.Penalty;
import java.util.OptionalDouble;

/**
 * How the aggregator moves the prices.
 *
 * @param target the optimum that polyak and cfm aim at; empty for the central one
 */
public record AlgorithmSettings(
        Name name, Rule rule, boolean projectDirection, double chi, double a, Penalty ofAdmm, OptionalDouble target) {
    public enum Name {
        SUBGRADIENT,
        ADMM
    }

    public enum Rule {
        DIMINISHING,
        POLYAK,
        CFM,
        ADAPTIVE
    }

    /** The weight of the consensus in a zone's subproblem. */
    public Penalty penalty() {
        return name == Name.ADMM ? ofAdmm : Penalty.NONE;
    }

    /** The adaptive rule reads the sign of a disagreement, so it has no raw form. */
    boolean projectsDirection() {
        return projectDirection || rule == Rule.ADAPTIVE;
    }

    public boolean sendsDualValues() {
        return name == Name.SUBGRADIENT && (rule == Rule.POLYAK || rule == Rule.CFM);
    }

    public boolean steersByOptimum() {
        return sendsDualValues() && target.isEmpty();
    }
}
