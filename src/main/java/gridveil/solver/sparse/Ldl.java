package gridveil.solver.sparse;

/** The numeric half of an LDLᵀ factorisation: left-looking, in place, without pivoting and without allocation. */
public final class Ldl {
    /** A pivot below this share of its diagonal entry is rounding error. */
    private static final double LOST_PIVOT = 1e-15;

    private static final double REPLACEMENT_PIVOT = 1e-10;

    private final LdlPattern pattern;
    private final double[] factor;
    private final double[] inversePivot;
    private final double[] work;

    public Ldl(LdlPattern pattern) {
        this.pattern = pattern;
        factor = new double[pattern.slots()];
        inversePivot = new double[pattern.size];
        work = new double[pattern.size];
    }

    /**
     * Factorises the matrix whose entries stand at {@link LdlPattern#slot}. A pivot that rounding has wiped out is
     * replaced by a small one of the right sign, so callers should refine what {@link #solve} returns.
     */
    public void factorise(double[] matrix) {
        int[] columnStart = pattern.columnStart;
        int[] row = pattern.row;
        for (int j = 0; j < pattern.size; j++) {
            int start = columnStart[j];
            int end = columnStart[j + 1];
            for (int slot = start; slot < end; slot++) {
                work[row[slot]] = matrix[slot];
            }
            // Column j of L D is column j of the matrix less L(j:, k) D(k) L(j, k) for each k in row j.
            double magnitude = Math.abs(matrix[start]);
            for (int at = pattern.rowStart[j]; at < pattern.rowStart[j + 1]; at++) {
                int k = pattern.rowColumn[at];
                int first = pattern.rowSlot[at];
                double multiplier = factor[first] * factor[columnStart[k]];
                magnitude += Math.abs(multiplier * factor[first]);
                for (int slot = first, last = columnStart[k + 1]; slot < last; slot++) {
                    work[row[slot]] -= multiplier * factor[slot];
                }
            }
            double sign = pattern.nodeAt[j] < pattern.positives ? 1 : -1;
            double pivot = sign * work[j] > LOST_PIVOT * magnitude ? work[j] : sign * REPLACEMENT_PIVOT * magnitude;
            double inverse = 1 / pivot;
            factor[start] = pivot;
            inversePivot[j] = inverse;
            for (int slot = start + 1; slot < end; slot++) {
                factor[slot] = work[row[slot]] * inverse;
            }
        }
    }

    /** Overwrites a right-hand side with the solution. */
    public void solve(double[] vector) {
        int[] columnStart = pattern.columnStart;
        int[] row = pattern.row;
        int[] nodeAt = pattern.nodeAt;
        for (int j = 0; j < nodeAt.length; j++) {
            work[j] = vector[nodeAt[j]];
        }
        for (int j = 0; j < nodeAt.length; j++) {
            double known = work[j];
            for (int slot = columnStart[j] + 1, end = columnStart[j + 1]; slot < end; slot++) {
                work[row[slot]] -= factor[slot] * known;
            }
        }
        for (int j = nodeAt.length - 1; j >= 0; j--) {
            double sum = work[j] * inversePivot[j];
            for (int slot = columnStart[j] + 1, end = columnStart[j + 1]; slot < end; slot++) {
                sum -= factor[slot] * work[row[slot]];
            }
            work[j] = sum;
            vector[nodeAt[j]] = sum;
        }
    }
}
