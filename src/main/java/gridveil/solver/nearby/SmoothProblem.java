package gridveil.solver.nearby;

/**
 * A solved problem as: minimise f(x) subject to c(x) = 0 on the first rows and c(x) ≥ 0 on the others, with multipliers m.
 * All is in the solver's own scaling, and at its current right-hand sides.
 */
public interface SmoothProblem {
    int variables();

    int equalities();

    int rows();

    /** Writes the last solution. */
    void optimum(double[] x, double[] m);

    /** Writes c(x), and Jᵀm - ∇f with J the Jacobian of c. */
    void evaluate(double[] x, double[] m, double[] constraints, double[] dual);

    /** Factorises for {@link #solve} at a point, with this diagonal D. False if the matrix is not that of a minimum. */
    boolean factoriseAt(double[] x, double[] m, double[] diagonal);

    /** Solves H dx - Jᵀdm = r₁ and J dx + D dm = r₂, with H the Hessian of the Lagrangian. It need not refine. */
    void solve(double[] r1, double[] r2, double[] dx, double[] dm);

    /** What a variable is multiplied by to give it in its stated units. */
    double unit(int variable);
}
