package gridveil.solver.nonlinear;

import gridveil.solver.Dense;

/** How far a point is from the optimality conditions. Measuring leaves its Jacobian in the Newton system. */
final class Residuals {
    /** Multipliers up to this size on average do not excuse a residual. */
    private static final double ORDINARY_MULTIPLIER = 100;

    /** The share of the terms of a sum that is allowed for, beside 1, when its residual is judged. */
    private static final double OF_TERMS = 1e-4;

    final double[] constraints;
    final double[] gradient;

    /** Jᵀm - ∇f */
    final double[] dual;

    /** The largest violation of a constraint, in its stated units. */
    double primalError;

    double dualError;

    /** Σ s m, by which a barrier holds the cost above the optimum. */
    double gap;

    private final ScaledFunctions functions;
    private final NonlinearProblem problem;
    private final NewtonSystem newton;
    private final double[] dualTerms;
    private double scaledViolation;
    private double multiplierScale;

    Residuals(ScaledFunctions functions, NewtonSystem newton) {
        this.functions = functions;
        this.newton = newton;
        problem = functions.problem;
        constraints = new double[problem.rows];
        gradient = new double[problem.variables];
        dual = new double[problem.variables];
        dualTerms = new double[problem.variables];
    }

    void measure(Point point) {
        functions.constraints(point.x, constraints);
        functions.jacobian(point.x, newton.jacobian);
        functions.gradient(point.x, gradient);
        Dense.setScaled(dual, -1, gradient);
        java.util.Arrays.fill(dualTerms, 0);
        primalError = 0;
        scaledViolation = 0;
        double multipliers = 0;
        for (int row = 0, entry = 0; row < problem.rows; row++) {
            double terms = 0;
            for (int end = problem.jacobian.start(row + 1); entry < end; entry++) {
                int i = problem.jacobian.column(entry);
                double pull = newton.jacobian[entry] * point.multiplier[row];
                dual[i] += pull;
                dualTerms[i] += Math.abs(pull);
                terms += Math.abs(newton.jacobian[entry] * point.x[i]);
            }
            double violation = Math.abs(constraints[row] - point.slack[row]);
            primalError = Math.max(primalError, violation / (problem.rowScale[row] + OF_TERMS * terms));
            scaledViolation = Math.max(scaledViolation, violation / (1 + OF_TERMS * terms));
            multipliers += Math.abs(point.multiplier[row]);
        }
        multiplierScale = Math.max(1, multipliers / Math.max(problem.rows, 1) / ORDINARY_MULTIPLIER);
        dualError = 0;
        for (int i = 0; i < dual.length; i++) {
            dualError = Math.max(dualError, Math.abs(dual[i]) / (multiplierScale + OF_TERMS * dualTerms[i]));
        }
        gap = Dense.dot(point.slack, point.multiplier);
    }

    /** Wächter and Biegler's E(μ), at the point that was last measured. */
    double barrierError(Point point) {
        double offPath = 0;
        for (int row = problem.equalities; row < problem.rows; row++) {
            offPath = Math.max(offPath, Math.abs(point.slack[row] * point.multiplier[row] - point.mu));
        }
        return Math.max(Math.max(scaledViolation, dualError), offPath / multiplierScale);
    }
}
