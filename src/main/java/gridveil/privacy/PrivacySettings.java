package gridveil.privacy;

/**
 * The public parameters of the mechanism.
 *
 * @param epsilon infinite for no noise
 * @param beta two demand vectors are neighbours when one bus's active demand differs by a factor within 1 ± beta
 * @param probes points per side of each demand at which the sensitivity is measured
 */
public record PrivacySettings(
        Mechanism mechanism, double epsilon, double beta, Budget budget, Sensitivity.Method sensitivity, int probes) {
    public enum Mechanism {
        OUTPUT,
        INPUT
    }

    public enum Budget {
        PER_ROUND,
        WHOLE_RUN
    }

    public boolean perturbsInput() {
        return mechanism == Mechanism.INPUT && Double.isFinite(epsilon);
    }

    public boolean perturbsOutput() {
        return mechanism == Mechanism.OUTPUT && Double.isFinite(epsilon);
    }

    /** The ε that one quantity of one answer is released at, in a run of so many rounds. */
    public double epsilonPerRelease(int rounds) {
        return budget == Budget.WHOLE_RUN ? epsilon / rounds : epsilon;
    }
}
