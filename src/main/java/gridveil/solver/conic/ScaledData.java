package gridveil.solver.conic;

import gridveil.solver.Affine;
import gridveil.solver.Dense;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The part of a problem that changes between solves, in the solver's own scaling. */
final class ScaledData {
    final double[] q;
    final double[] b;

    /** Multiplies the whole cost, so that multipliers are of order one whatever the prices. */
    double costScale;

    /** The cost's constant, unscaled. */
    double constant;

    private final ConicProblem problem;
    private final double[] statedQ;
    private final double largestCurvature;

    ScaledData(ConicProblem problem) {
        this.problem = problem;
        q = new double[problem.variables];
        statedQ = new double[problem.variables];
        b = new double[problem.rows];
        Arrays.setAll(b, row -> problem.stated.b().get(row) * problem.rowScale[row]);
        largestCurvature = IntStream.range(0, problem.p.entries())
                .mapToDouble(problem.p::value)
                .max()
                .orElse(0);
        resetCost();
    }

    void resetCost() {
        for (int i = 0; i < statedQ.length; i++) {
            statedQ[i] = problem.stated.q().get(i);
        }
        constant = problem.stated.constant();
    }

    /** Takes over another's cost and right-hand sides, scaled as they are there. */
    void copyFrom(ScaledData other) {
        System.arraycopy(other.statedQ, 0, statedQ, 0, statedQ.length);
        System.arraycopy(other.q, 0, q, 0, q.length);
        System.arraycopy(other.b, 0, b, 0, b.length);
        costScale = other.costScale;
        constant = other.constant;
    }

    void addCost(double factor, Affine expression) {
        expression.addTo(statedQ, factor);
        constant += factor * expression.offset();
    }

    void setRightHandSide(int row, double value) {
        b[row] = (problem.stated.b().get(row) + value) * problem.rowScale[row];
    }

    void scaleCost() {
        for (int i = 0; i < q.length; i++) {
            q[i] = statedQ[i] * problem.columnScale[i];
        }
        double size = Math.max(Dense.largestMagnitude(q), largestCurvature);
        costScale = size > 0 ? 1 / size : 1;
        Dense.setScaled(q, costScale, q);
    }

    /** Sets {@code out} to P x, with P scaled like q. */
    void multiplyByP(double[] x, double[] out) {
        problem.p.multiply(x, out);
        Dense.setScaled(out, costScale, out);
    }
}
