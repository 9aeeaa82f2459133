package gridveil.solver;

import gridveil.base.Vector;
import java.util.function.IntToDoubleFunction;

/** Dense arithmetic, in place on arrays of equal length. */
public final class Dense {
    /** Makes a matrix definite where its data cannot tell two unknowns apart. */
    private static final double RIDGE = 1e-10;

    private Dense() {}

    /** An entry of a matrix. */
    public interface Entries {
        double at(int row, int column);
    }

    /**
     * Solves a small system by Gauss-Jordan elimination, which needs no pivoting on a positive semidefinite matrix. An
     * unknown that nothing determines is left at 0.
     */
    public static Vector solveDefinite(int size, Entries matrix, IntToDoubleFunction rightHandSide) {
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                rows[i][j] = matrix.at(i, j) * (i == j ? 1 + RIDGE : 1);
                rows[j][i] = rows[i][j];
            }
            rows[i][size] = rightHandSide.applyAsDouble(i);
        }
        for (int pivot = 0; pivot < size; pivot++) {
            setScaled(rows[pivot], rows[pivot][pivot] > 0 ? 1 / rows[pivot][pivot] : 0, rows[pivot]);
            for (int i = 0; i < size; i++) {
                if (i != pivot) {
                    addScaled(rows[i], -rows[i][pivot], rows[pivot]);
                }
            }
        }
        return Vector.tabulate(size, i -> rows[i][size]);
    }

    public static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    public static void setScaled(double[] out, double factor, double[] v) {
        for (int i = 0; i < out.length; i++) {
            out[i] = factor * v[i];
        }
    }

    public static void addScaled(double[] out, double factor, double[] v) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * v[i];
        }
    }

    public static double largestMagnitude(double[] v) {
        double largest = 0;
        for (double value : v) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
