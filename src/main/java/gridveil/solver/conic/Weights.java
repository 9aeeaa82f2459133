package gridveil.solver.conic;

import gridveil.solver.ConeLayout;
import java.util.Arrays;

/** W⁻², row by row: a diagonal, plus u uᵀ within each second-order cone. */
final class Weights {
    final double[] diagonal;
    final double[] u;

    private final int firstInequality;
    private final int[] coneStarts;

    Weights(ConeLayout layout) {
        firstInequality = layout.equalities();
        coneStarts = layout.secondOrderStarts();
        diagonal = new double[coneStarts[coneStarts.length - 1]];
        u = new double[diagonal.length];
    }

    void setIdentity() {
        Arrays.fill(diagonal, 1);
        Arrays.fill(u, 0);
    }

    /** Adds {@code factor} W⁻² v to {@code out}, on all rows but the equalities. */
    void addProduct(double factor, double[] v, double[] out) {
        for (int row = firstInequality; row < diagonal.length; row++) {
            out[row] += factor * diagonal[row] * v[row];
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            int start = coneStarts[cone];
            int end = coneStarts[cone + 1];
            double along = 0;
            for (int row = start; row < end; row++) {
                along += u[row] * v[row];
            }
            along *= factor;
            for (int row = start; row < end; row++) {
                out[row] += along * u[row];
            }
        }
    }
}
