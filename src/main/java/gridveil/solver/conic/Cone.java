package gridveil.solver.conic;

import gridveil.solver.ConeLayout;

/**
 * One block of rows of K. Methods take whole vectors and touch only the block's rows. W is the Nesterov-Todd
 * scaling, for which λ = W z = W⁻¹ s; ∘ is the cone's Jordan product and e its identity.
 */
sealed interface Cone permits NonnegativeCone, SecondOrderCone {
    /** Cones hold scalings, so each solver needs its own. */
    static Cone[] of(ConeLayout layout) {
        int[] starts = layout.secondOrderStarts();
        Cone[] cones = new Cone[starts.length];
        cones[0] = new NonnegativeCone(layout.equalities(), starts[0]);
        for (int cone = 1; cone < starts.length; cone++) {
            cones[cone] = new SecondOrderCone(starts[cone - 1], starts[cone] - starts[cone - 1]);
        }
        return cones;
    }

    /** The largest t for which v - t e is in the cone. */
    double margin(double[] v);

    /** Adds {@code amount} times e. */
    void shift(double[] v, double amount);

    /** Computes W at (s, z) and writes W⁻² into {@code weights}. False if rounding has left the interior. */
    boolean scaleAt(double[] s, double[] z, Weights weights);

    /** Sets {@code out} to W⁻¹ (λ \ (λ ∘ λ + W⁻¹ds ∘ W dz - target e)): Mehrotra's corrected complementarity. */
    void corrector(Iterate point, Iterate predictor, double target, double[] out);

    /** The longest step up to {@code limit} that keeps v + step dv in the cone. */
    double longestStep(double[] v, double[] dv, double limit);
}
