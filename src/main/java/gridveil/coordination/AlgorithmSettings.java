package gridveil.coordination;

import gridveil.base.Text;
import gridveil.opf.Penalty;
import java.util.OptionalDouble;

/**
 * How the aggregator moves the prices.
 *
 * @param penalty the weight of the consensus in a zone's subproblem
 * @param target the optimum that polyak and cfm aim at; empty for the central one
 */
public record AlgorithmSettings(
        Name name, Rule rule, boolean projectDirection, double chi, double a, Penalty penalty, OptionalDouble target) {
    public enum Name {
        SUBGRADIENT,
        ADMM,
        FAST_ADMM;

        /** Whether zones are drawn towards a consensus, so that their last answers converge and their values bound nothing. */
        public boolean seeksConsensus() {
            return this != SUBGRADIENT;
        }
    }

    public enum Rule {
        DIMINISHING,
        POLYAK,
        CFM,
        ADAPTIVE
    }

    /** As a summary names it: {@code admm}, or {@code subgradient (cfm)}. */
    public String describe() {
        return Text.keyword(name) + (name == Name.SUBGRADIENT ? " (" + Text.keyword(rule) + ")" : "");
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
