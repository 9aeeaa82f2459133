package gridveil.attack;

import gridveil.base.Vector;
import java.util.Arrays;
import java.util.List;

/** How misfits add up, and the linear regression that minimises their sum. */
enum Loss {
    SQUARED,
    ABSOLUTE;

    private static final int REWEIGHTINGS = 50;

    /** Keeps a misfit of zero from getting an infinite weight. Misfits are in units of their noise scale. */
    private static final double SMOOTHING = 1e-4;

    /** Makes the normal equations definite where the data cannot tell two demands apart. */
    private static final double RIDGE = 1e-10;

    double of(Vector misfit) {
        return this == SQUARED
                ? misfit.dot(misfit)
                : Arrays.stream(misfit.toArray()).map(Math::abs).sum();
    }

    /** The x that minimises the loss of {@code misfit + Σ x[j] slopes[j]}, by iteratively reweighted least squares. */
    Vector regress(Vector misfit, List<Vector> slopes) {
        Vector x = leastSquares(misfit, slopes, slopes);
        for (int pass = 0; this == ABSOLUTE && pass < REWEIGHTINGS; pass++) {
            Vector left = misfit;
            for (int j = 0; j < slopes.size(); j++) {
                left = left.plus(x.get(j), slopes.get(j));
            }
            Vector sizes = left.map(value -> Math.max(Math.abs(value), SMOOTHING));
            x = leastSquares(
                    misfit,
                    slopes,
                    slopes.stream().map(slope -> slope.over(sizes)).toList());
        }
        return x;
    }

    /** Solves Jᵀ W J x = -Jᵀ W r by Gauss-Jordan elimination, which needs no pivoting on a definite matrix. */
    private static Vector leastSquares(Vector misfit, List<Vector> slopes, List<Vector> weighted) {
        int n = slopes.size();
        Vector[] rows = new Vector[n];
        for (int i = 0; i < n; i++) {
            int row = i;
            Vector left = weighted.get(i);
            rows[i] = Vector.tabulate(
                    n + 1, j -> j == n ? -left.dot(misfit) : left.dot(slopes.get(j)) * (j == row ? 1 + RIDGE : 1));
        }
        for (int pivot = 0; pivot < n; pivot++) {
            rows[pivot] = rows[pivot].times(rows[pivot].get(pivot) > 0 ? 1 / rows[pivot].get(pivot) : 0);
            for (int i = 0; i < n; i++) {
                rows[i] = i == pivot ? rows[i] : rows[i].plus(-rows[i].get(pivot), rows[pivot]);
            }
        }
        return Vector.tabulate(n, i -> rows[i].get(n));
    }
}
