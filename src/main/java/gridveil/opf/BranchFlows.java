package gridveil.opf;

import gridveil.grid.Branch;
import gridveil.solver.Affine;

/** The power that enters a branch at its from end and at its to end. */
record BranchFlows(Affine pf, Affine qf, Affine pt, Affine qt) {
    /** On dc, for the angle {@code across} the branch. */
    static BranchFlows lossless(Branch branch, Affine across) {
        Affine flow = across.plus(-StrictMath.toRadians(branch.shiftDegrees()))
                .times(1 / (branch.reactance() * branch.ratio()));
        return new BranchFlows(flow, Affine.ZERO, flow.times(-1), Affine.ZERO);
    }

    /** S = V conj(I) for the π model, which is linear in the voltage products.
     *
     * @param across Vfrom conj(Vto)
     */
    static BranchFlows of(Branch branch, Affine wFrom, Affine wTo, Phasor across) {
        double squared = branch.resistance() * branch.resistance() + branch.reactance() * branch.reactance();
        double g = branch.resistance() / squared;
        double b = -branch.reactance() / squared;
        double shunt = b + branch.charging() / 2;

        // Behind the transformer the from end's voltage is Vfrom / T, with T = ratio exp(j shift).
        Affine wBehind = wFrom.times(1 / (branch.ratio() * branch.ratio()));
        Phasor behind = across.times(1 / branch.ratio(), -branch.shiftDegrees());
        Affine wr = behind.real();
        Affine wi = behind.imaginary();
        return new BranchFlows(
                wBehind.minus(wr).times(g).plus(-b, wi),
                wBehind.times(-shunt).plus(b, wr).plus(-g, wi),
                wTo.minus(wr).times(g).plus(b, wi),
                wTo.times(-shunt).plus(b, wr).plus(g, wi));
    }
}
