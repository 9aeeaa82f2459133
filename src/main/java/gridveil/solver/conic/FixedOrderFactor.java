package gridveil.solver.conic;

import gridveil.solver.sparse.Ldl;

/** The fast factorisation: the cone rows are summed into the matrix, and the pivots come in a fixed order. */
final class FixedOrderFactor implements KktFactor {
    private final KktAssembly assembly;
    private final Ldl ldl;
    private final double[] work;

    FixedOrderFactor(ConicProblem problem) {
        assembly = problem.assembly;
        ldl = new Ldl(assembly.pattern);
        work = new double[problem.variables];
    }

    @Override
    public void factorise(double costScale, Weights weights) {
        assembly.assemble(costScale, weights, ldl.matrix(), work);
        ldl.factorise();
    }

    @Override
    public void solve(double[] vector) {
        ldl.solve(vector);
    }

    @Override
    public void addConeMultipliers(Weights weights, double[] adx, double[] z) {
        weights.addProduct(1, adx, z);
    }
}
