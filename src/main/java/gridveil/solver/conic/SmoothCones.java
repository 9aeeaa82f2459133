package gridveil.solver.conic;

import gridveil.solver.ConeLayout;
import gridveil.solver.Dense;
import gridveil.solver.nearby.SmoothProblem;

/**
 * A cone program as a smooth problem. A row of equality or inequality has c = s. A second-order cone is one row, with
 * c = (s₀² - ‖s₁‖²)/2 = sᵀJ s/2. Its gradient in s is n = J s, and its conic multiplier z = m n. So the Newton matrix is
 * the interior-point method's, with -m J + n nᵀ/D in place of W⁻².
 */
final class SmoothCones implements SmoothProblem {
    private final ConicProblem problem;
    private final ScaledData data;
    private final Iterate solution;
    private final KktFactor factor;
    private final Weights weights;
    private final int equalities;
    private final int linearRows;
    private final int[] coneStarts;

    /** n, and 1/D, as they were factorised. */
    private final double[] normal;

    private final double[] stiffness;

    private final double[] perRow;
    private final double[] perVariable;
    private final double[] reduced;

    /** The data and the solution are the solver's, and change between solves. */
    SmoothCones(ConicProblem problem, ScaledData data, Iterate solution, KktFactor factor) {
        this.problem = problem;
        this.data = data;
        this.solution = solution;
        this.factor = factor;
        ConeLayout layout = problem.stated.cones();
        weights = new Weights(layout);
        equalities = layout.equalities();
        linearRows = layout.firstSecondOrderRow();
        coneStarts = layout.secondOrderStarts();
        normal = new double[problem.rows];
        stiffness = new double[rows()];
        perRow = new double[problem.rows];
        perVariable = new double[problem.variables];
        reduced = new double[problem.variables + equalities];
    }

    @Override
    public int variables() {
        return problem.variables;
    }

    @Override
    public int equalities() {
        return equalities;
    }

    @Override
    public int rows() {
        return linearRows + coneStarts.length - 1;
    }

    @Override
    public double unit(int variable) {
        return problem.columnScale[variable];
    }

    @Override
    public void optimum(double[] x, double[] m) {
        double inverseTau = 1 / solution.tau;
        Dense.setScaled(x, inverseTau, solution.x);
        for (int row = 0; row < linearRows; row++) {
            m[row] = inverseTau * solution.z[row];
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            m[linearRows + cone] = solution.z[coneStarts[cone]] / solution.s[coneStarts[cone]];
        }
    }

    @Override
    public void evaluate(double[] x, double[] m, double[] constraints, double[] dual) {
        slacks(x, perRow);
        for (int row = 0; row < linearRows; row++) {
            constraints[row] = perRow[row];
            perRow[row] = m[row];
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            int start = coneStarts[cone];
            double multiplier = m[linearRows + cone];
            // c ≥ 0 also holds on the cone's mirror image, which is no solution.
            double twice = perRow[start] > 0 ? perRow[start] * perRow[start] : Double.NaN;
            perRow[start] *= multiplier;
            for (int row = start + 1; row < coneStarts[cone + 1]; row++) {
                twice -= perRow[row] * perRow[row];
                perRow[row] *= -multiplier;
            }
            constraints[linearRows + cone] = twice / 2;
        }
        problem.aTransposed.multiply(perRow, dual);
        data.multiplyByP(x, perVariable);
        for (int i = 0; i < dual.length; i++) {
            dual[i] = -dual[i] - perVariable[i] - data.q[i];
        }
    }

    private void slacks(double[] x, double[] out) {
        problem.a.multiply(x, out);
        for (int row = 0; row < out.length; row++) {
            out[row] = data.b[row] - out[row];
        }
    }

    @Override
    public boolean factoriseAt(double[] x, double[] m, double[] diagonal) {
        slacks(x, normal);
        for (int row = equalities; row < stiffness.length; row++) {
            stiffness[row] = 1 / diagonal[row];
        }
        System.arraycopy(stiffness, 0, weights.diagonal, 0, linearRows);
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            double root = Math.sqrt(stiffness[linearRows + cone]);
            for (int row = coneStarts[cone]; row < coneStarts[cone + 1]; row++) {
                double sign = row == coneStarts[cone] ? 1 : -1;
                normal[row] *= sign;
                weights.diagonal[row] = -sign * m[linearRows + cone];
                weights.u[row] = root * normal[row];
            }
        }
        // A convex problem has no wrong inertia, and a pivot that rounding loses is one of a direction that costs
        // nothing.
        factor.factorise(data.costScale, weights);
        return true;
    }

    @Override
    public void solve(double[] r1, double[] r2, double[] dx, double[] dm) {
        for (int row = 0; row < linearRows; row++) {
            perRow[row] = stiffness[row] * r2[row];
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            double force = stiffness[linearRows + cone] * r2[linearRows + cone];
            for (int row = coneStarts[cone]; row < coneStarts[cone + 1]; row++) {
                perRow[row] = force * normal[row];
            }
        }
        problem.aTransposed.multiply(perRow, reduced);
        for (int i = 0; i < dx.length; i++) {
            reduced[i] = r1[i] - reduced[i];
        }
        for (int row = 0; row < equalities; row++) {
            reduced[dx.length + row] = -r2[row];
        }
        factor.solve(reduced);
        System.arraycopy(reduced, 0, dx, 0, dx.length);
        System.arraycopy(reduced, dx.length, dm, 0, equalities);
        problem.a.multiply(dx, perRow);
        for (int row = equalities; row < linearRows; row++) {
            dm[row] = stiffness[row] * (r2[row] + perRow[row]);
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            double left = r2[linearRows + cone];
            for (int row = coneStarts[cone]; row < coneStarts[cone + 1]; row++) {
                left += normal[row] * perRow[row];
            }
            dm[linearRows + cone] = stiffness[linearRows + cone] * left;
        }
    }
}
