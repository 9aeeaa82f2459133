package gridveil.solver.conic;

import gridveil.solver.Dense;

/** A point of the homogeneous embedding, or a direction in it. It stands for the solution (x, s, z) / τ. */
final class Iterate {
    final double[] x;
    final double[] s;
    final double[] z;
    double tau;
    double kappa;

    Iterate(ConicProblem problem) {
        x = new double[problem.variables];
        s = new double[problem.rows];
        z = new double[problem.rows];
    }

    void copyFrom(Iterate other) {
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.s, 0, s, 0, s.length);
        System.arraycopy(other.z, 0, z, 0, z.length);
        tau = other.tau;
        kappa = other.kappa;
    }

    void advance(double step, Iterate direction) {
        Dense.addScaled(x, step, direction.x);
        Dense.addScaled(s, step, direction.s);
        Dense.addScaled(z, step, direction.z);
        tau += step * direction.tau;
        kappa += step * direction.kappa;
    }
}
