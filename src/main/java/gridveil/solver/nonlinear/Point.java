package gridveil.solver.nonlinear;

import gridveil.solver.Dense;

/** An iterate, or a direction from one. On the rows of equalities the slack is zero. */
final class Point {
    final double[] x;
    final double[] slack;
    final double[] multiplier;

    /** The barrier parameter. */
    double mu;

    Point(NonlinearProblem problem) {
        x = new double[problem.variables];
        slack = new double[problem.rows];
        multiplier = new double[problem.rows];
    }

    void copyFrom(Point other) {
        Dense.setScaled(x, 1, other.x);
        Dense.setScaled(slack, 1, other.slack);
        Dense.setScaled(multiplier, 1, other.multiplier);
        mu = other.mu;
    }
}
