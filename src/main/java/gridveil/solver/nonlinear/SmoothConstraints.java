package gridveil.solver.nonlinear;

import gridveil.solver.Dense;
import gridveil.solver.nearby.SmoothProblem;
import java.util.Arrays;

/** The nonlinear problem as {@link gridveil.solver.nearby.NearbyOptima} needs it, with a factorisation of its own. */
final class SmoothConstraints implements SmoothProblem {
    private static final double SHIFT = 1e-9;

    private final NonlinearProblem problem;
    private final ScaledFunctions functions;
    private final Point solution;
    private final NewtonSystem newton;
    private final double[] jacobian;

    /** The functions and the solution are the solver's, and change between solves. */
    SmoothConstraints(ScaledFunctions functions, Point solution) {
        this.functions = functions;
        this.solution = solution;
        problem = functions.problem;
        newton = new NewtonSystem(problem);
        jacobian = new double[problem.jacobian.entries()];
    }

    @Override
    public int variables() {
        return problem.variables;
    }

    @Override
    public int equalities() {
        return problem.equalities;
    }

    @Override
    public int rows() {
        return problem.rows;
    }

    @Override
    public double unit(int variable) {
        return 1;
    }

    @Override
    public void optimum(double[] x, double[] m) {
        Dense.setScaled(x, 1, solution.x);
        Dense.setScaled(m, 1, solution.multiplier);
    }

    @Override
    public void evaluate(double[] x, double[] m, double[] constraints, double[] dual) {
        functions.constraints(x, constraints);
        functions.jacobian(x, jacobian);
        functions.gradient(x, dual);
        Dense.setScaled(dual, -1, dual);
        problem.addTransposed(jacobian, m, dual);
    }

    @Override
    public boolean factoriseAt(double[] x, double[] m, double[] diagonal) {
        functions.jacobian(x, newton.jacobian);
        problem.hessian.sum(functions.costScale, m, newton.hessian);
        Dense.setScaled(newton.diagonal, 1, diagonal);
        return newton.factoriseShifted(SHIFT);
    }

    @Override
    public void solve(double[] r1, double[] r2, double[] dx, double[] dm) {
        Arrays.fill(dx, 0);
        Arrays.fill(dm, 0);
        newton.addSolution(r1, r2, dx, dm);
    }
}
