package gridveil.solver.nonlinear;

import gridveil.solver.Dense;

/** An iterate, or a direction from one. On the rows of equalities the slack is zero. */
final class Point {
    final double[] x;
    final double[] slack;
    final double[] multiplier;

    /** The barrier parameter. */
    double mu;

    private final int equalities;

    Point(NonlinearProblem problem) {
        x = new double[problem.variables];
        slack = new double[problem.rows];
        multiplier = new double[problem.rows];
        equalities = problem.equalities;
    }

    void copyFrom(Point other) {
        Dense.setScaled(x, 1, other.x);
        Dense.setScaled(slack, 1, other.slack);
        Dense.setScaled(multiplier, 1, other.multiplier);
        mu = other.mu;
    }

    double longestPrimalStep(Point direction) {
        return longestStep(slack, direction.slack);
    }

    double longestDualStep(Point direction) {
        return longestStep(multiplier, direction.multiplier);
    }

    /** The fraction-to-the-boundary rule. */
    private double longestStep(double[] v, double[] dv) {
        double fraction = Math.max(0.99, 1 - mu);
        double step = 1;
        for (int row = equalities; row < v.length; row++) {
            if (step * dv[row] < -fraction * v[row]) {
                step = -fraction * v[row] / dv[row];
            }
        }
        return step;
    }
}
