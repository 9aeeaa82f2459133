package gridveil.solver.conic;

/** A factorisation of the Newton matrix that {@link KktAssembly} describes. */
sealed interface KktFactor permits FixedOrderFactor, PivotedFactor {
    void factorise(double costScale, Weights weights);

    /** Overwrites a right-hand side, over the variables and then the equalities, with the solution. */
    void solve(double[] vector);

    /** Adds W⁻² G dx to the cone rows of {@code z}, for the dx of the last solve, whose A dx is given. */
    void addConeMultipliers(Weights weights, double[] adx, double[] z);
}
