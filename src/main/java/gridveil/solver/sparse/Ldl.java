package gridveil.solver.sparse;

/**
 * The numeric half of an LDLᵀ factorisation: right-looking, without pivoting and without allocation. Columns of a grid's
 * factor hold a handful of entries, and entering a loop costs more than those do. So a short column's updates run as one
 * flat list that the pattern worked out beforehand.
 */
public final class Ldl {
    /** A pivot below this share of all that went into it is rounding error. */
    private static final double LOST_PIVOT = 1e-15;

    private static final double REPLACEMENT_PIVOT = 1e-10;

    private final LdlPattern pattern;
    private final double[] factor;
    private final double[] inversePivot;
    private final double[] magnitude;
    private final double[] work;

    public Ldl(LdlPattern pattern) {
        this.pattern = pattern;
        factor = new double[pattern.slots()];
        inversePivot = new double[pattern.size];
        magnitude = new double[pattern.size];
        work = new double[pattern.size];
    }

    /** Where to assemble the next matrix, by {@link LdlPattern#slot}. Factorising overwrites it. */
    public double[] matrix() {
        return factor;
    }

    /**
     * Factorises {@link #matrix}. False if a pivot had the wrong sign or was wiped out by rounding. Such a one is
     * replaced by a small one of the right sign, so callers should refine what {@link #solve} returns.
     */
    public boolean factorise() {
        boolean sound = true;
        double[] factor = this.factor;
        int[] row = pattern.row;
        for (int j = 0; j < magnitude.length; j++) {
            magnitude[j] = Math.abs(factor[j]);
        }
        for (int j = 0, update = 0; j < magnitude.length; j++) {
            double sign = pattern.nodeAt[j] < pattern.positives ? 1 : -1;
            boolean kept = sign * factor[j] > LOST_PIVOT * magnitude[j];
            sound &= kept;
            double inverse = 1 / (kept ? factor[j] : sign * REPLACEMENT_PIVOT * magnitude[j]);
            inversePivot[j] = inverse;
            int start = pattern.columnStart[j];
            int length = pattern.columnStart[j + 1] - start;
            for (int i = 0; i < length; i++) {
                double entry = factor[start + i];
                work[i] = entry;
                factor[start + i] = entry * inverse;
                magnitude[row[start + i]] += Math.abs(entry * entry * inverse);
            }
            // What is left of the matrix loses L(:, j) D(j) L(:, j)ᵀ.
            if (length <= LdlPattern.SHORT_COLUMN) {
                subtractFlat(start, update, length * (length + 1) / 2);
            } else {
                subtractByColumn(start, update, length);
            }
            update += length * (length + 1) / 2;
        }
        return sound;
    }

    private void subtractByColumn(int start, int firstUpdate, int length) {
        double[] factor = this.factor;
        int[] target = pattern.updateTarget;
        int before = firstUpdate;
        for (int upper = 0; upper < length; upper++) {
            double unscaled = work[upper];
            for (int lower = upper; lower < length; lower++) {
                factor[target[before + lower]] -= factor[start + lower] * unscaled;
            }
            before += length - upper - 1;
        }
    }

    private void subtractFlat(int start, int firstUpdate, int pairs) {
        double[] factor = this.factor;
        double[] unscaled = work;
        int[] target = pattern.updateTarget;
        int[] lower = pattern.pairLower;
        int[] upper = pattern.pairUpper;
        for (int pair = 0; pair < pairs; pair++) {
            factor[target[firstUpdate + pair]] -= factor[start + lower[pair]] * unscaled[upper[pair]];
        }
    }

    /** Overwrites a right-hand side with the solution. */
    public void solve(double[] vector) {
        double[] factor = this.factor;
        double[] work = this.work;
        int[] nodeAt = pattern.nodeAt;
        int[] row = pattern.row;
        int[] column = pattern.column;
        for (int j = 0; j < nodeAt.length; j++) {
            work[j] = vector[nodeAt[j]];
        }
        for (int slot = nodeAt.length; slot < factor.length; slot++) {
            work[row[slot]] -= factor[slot] * work[column[slot]];
        }
        int[] columnStart = pattern.columnStart;
        for (int j = nodeAt.length - 1; j >= 0; j--) {
            double sum = work[j] * inversePivot[j];
            for (int slot = columnStart[j], end = columnStart[j + 1]; slot < end; slot++) {
                sum -= factor[slot] * work[row[slot]];
            }
            work[j] = sum;
            vector[nodeAt[j]] = sum;
        }
    }
}
