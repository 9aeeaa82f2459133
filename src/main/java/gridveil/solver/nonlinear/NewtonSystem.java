package gridveil.solver.nonlinear;

import gridveil.solver.Dense;
import gridveil.solver.sparse.Ldl;
import java.util.Arrays;

/**
 * The system (W + δI) dx - Jᵀdm = r₁, J dx + D dm = r₂. W is the Hessian of the Lagrangian, and D is slack over multiplier
 * on inequalities and zero on equalities.
 *
 * <p>It is factorised with a tiny D on the equalities too, and with dm eliminated: W + δI + JᵀD⁻¹J. That matrix is
 * positive definite just when the whole has the inertia of a minimum, so inertia correction is raising δ until it is,
 * and no pivoting is needed. Refinement removes the tiny D again.
 */
final class NewtonSystem {
    private static final double EQUALITY_SOFTNESS = 1e-9;

    /** A row with a steep gradient gets softer, or its weight would round away all else in the matrix. */
    private static final double SOFTNESS_PER_SQUARED_GRADIENT = 1e-13;

    private static final double MOST_SOFTER = 1e9;
    private static final double LEAST_SHIFT = 1e-10;
    private static final double FIRST_SHIFT = 1e-5;
    private static final double LARGEST_SHIFT = 1e12;
    private static final int MOST_PASSES = 5;

    final double[] jacobian;

    private final NonlinearProblem problem;
    private final Ldl ldl;
    private final double[] hessian;
    private final double[] softness;
    private final double[] left1;
    private final double[] left2;
    private final double[] perRow;
    private double shift;
    private double lastNeededShift;

    NewtonSystem(NonlinearProblem problem) {
        this.problem = problem;
        ldl = new Ldl(problem.pattern);
        jacobian = new double[problem.jacobian.entries()];
        hessian = new double[problem.curvature.size()];
        softness = new double[problem.rows];
        left1 = new double[problem.variables];
        left2 = new double[problem.rows];
        perRow = new double[problem.rows];
    }

    /** Forgets the shifts of an earlier solve. */
    void reset() {
        lastNeededShift = 0;
    }

    /** Factorises at a point whose {@link #jacobian} is in place. False if no shift makes the matrix definite. */
    boolean factorise(Point point, double costScale) {
        for (int k = 0; k < hessian.length; k++) {
            NonlinearProblem.Curvature entry = problem.curvature.get(k);
            hessian[k] =
                    entry.value() * (entry.row() == NonlinearProblem.COST ? costScale : -point.multiplier[entry.row()]);
        }
        shift = LEAST_SHIFT;
        // A convex problem's matrix is definite, so there a failure means that the weights drowned a flat direction.
        boolean convex = problem.stated.curved().isEmpty();
        for (double softer = 1; softer <= (convex ? MOST_SOFTER : 1); softer *= 30) {
            soften(point, softer);
            if (tryShift()) {
                return true;
            }
        }
        do {
            shift = shift > LEAST_SHIFT
                    ? 8 * shift
                    : lastNeededShift == 0 ? FIRST_SHIFT : Math.max(lastNeededShift / 3, 10 * LEAST_SHIFT);
            if (shift > LARGEST_SHIFT) {
                return false;
            }
        } while (!tryShift());
        lastNeededShift = shift;
        return true;
    }

    private void soften(Point point, double factor) {
        for (int row = 0; row < problem.rows; row++) {
            double squared = 0;
            for (int entry = problem.jacobian.start(row); entry < problem.jacobian.start(row + 1); entry++) {
                squared += jacobian[entry] * jacobian[entry];
            }
            double own =
                    row < problem.equalities ? factor * EQUALITY_SOFTNESS : point.slack[row] / point.multiplier[row];
            softness[row] = Math.max(own, factor * SOFTNESS_PER_SQUARED_GRADIENT * squared);
        }
    }

    private boolean tryShift() {
        double[] matrix = ldl.matrix();
        Arrays.fill(matrix, 0);
        for (int i = 0; i < problem.variables; i++) {
            matrix[problem.pattern.slot(i, i)] = shift;
        }
        for (int k = 0; k < hessian.length; k++) {
            matrix[problem.curvatureSlots[k]] += hessian[k];
        }
        for (int row = 0, at = 0; row < problem.rows; row++) {
            for (int i = problem.jacobian.start(row); i < problem.jacobian.start(row + 1); i++) {
                double weighted = jacobian[i] / softness[row];
                for (int j = problem.jacobian.start(row); j <= i; j++) {
                    matrix[problem.gradientSlots[at++]] += weighted * jacobian[j];
                }
            }
        }
        return ldl.factorise();
    }

    /** Writes dx and dm into {@code out}, refining them for as long as that halves their correction. */
    void solve(Point point, double[] r1, double[] r2, Point out) {
        Arrays.fill(out.x, 0);
        Arrays.fill(out.multiplier, 0);
        double previous = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            leaveOver(point, r1, r2, out);
            Arrays.setAll(perRow, row -> left2[row] / softness[row]);
            addTransposed(1, perRow, left1);
            ldl.solve(left1);
            double correction = Dense.largestMagnitude(left1);
            if (pass > 1 && !(correction < previous / 2)) {
                return;
            }
            previous = correction;
            multiply(left1, perRow);
            Dense.addScaled(out.x, 1, left1);
            Arrays.setAll(out.multiplier, row -> out.multiplier[row] + (left2[row] - perRow[row]) / softness[row]);
            if (pass > 0 && correction < 1e-6 * Dense.largestMagnitude(out.x)) {
                return;
            }
        }
    }

    private void leaveOver(Point point, double[] r1, double[] r2, Point direction) {
        Arrays.setAll(left1, i -> r1[i] - shift * direction.x[i]);
        for (int k = 0; k < hessian.length; k++) {
            NonlinearProblem.Curvature entry = problem.curvature.get(k);
            left1[entry.i()] -= hessian[k] * direction.x[entry.j()];
            left1[entry.j()] -= entry.i() == entry.j() ? 0 : hessian[k] * direction.x[entry.i()];
        }
        addTransposed(1, direction.multiplier, left1);
        multiply(direction.x, left2);
        for (int row = 0; row < problem.rows; row++) {
            double d = row < problem.equalities ? 0 : point.slack[row] / point.multiplier[row];
            left2[row] = r2[row] - left2[row] - d * direction.multiplier[row];
        }
    }

    /** Sets {@code out} to J v. */
    void multiply(double[] v, double[] out) {
        for (int row = 0; row < problem.rows; row++) {
            double sum = 0;
            for (int entry = problem.jacobian.start(row); entry < problem.jacobian.start(row + 1); entry++) {
                sum += jacobian[entry] * v[problem.jacobian.column(entry)];
            }
            out[row] = sum;
        }
    }

    /** Adds {@code factor} Jᵀv to {@code out}. */
    void addTransposed(double factor, double[] v, double[] out) {
        for (int row = 0; row < problem.rows; row++) {
            for (int entry = problem.jacobian.start(row); entry < problem.jacobian.start(row + 1); entry++) {
                out[problem.jacobian.column(entry)] += factor * jacobian[entry] * v[row];
            }
        }
    }
}
