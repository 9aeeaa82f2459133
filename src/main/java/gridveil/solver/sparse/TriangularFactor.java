package gridveil.solver.sparse;

import java.util.Arrays;

/** L and the inverse of D, in the order in which {@link PivotingLdl} found the pivots. D has blocks of one or two. */
final class TriangularFactor {
    private final int[] nodeAt;
    private final int[] columnStart;
    private final double[] inverseDiagonal;

    /** The entry of the inverse that joins a pivot to the next; 0 unless the two form a block. */
    private final double[] inverseBelow;

    private int[] row;
    private double[] value;
    private int columns;
    private int entries;
    private int negatives;

    TriangularFactor(int size) {
        nodeAt = new int[size];
        columnStart = new int[size];
        inverseDiagonal = new double[size];
        inverseBelow = new double[size];
        row = new int[size];
        value = new double[size];
    }

    void clear() {
        columns = 0;
        entries = 0;
        negatives = 0;
    }

    /** Makes room for a column of up to so many entries. */
    void beginColumn(int node, double inverse, double below, int mostEntries) {
        if (entries + mostEntries > row.length) {
            row = Arrays.copyOf(row, 2 * (entries + mostEntries));
            value = Arrays.copyOf(value, row.length);
        }
        nodeAt[columns] = node;
        columnStart[columns] = entries;
        inverseDiagonal[columns] = inverse;
        inverseBelow[columns++] = below;
    }

    void add(int node, double entry) {
        row[entries] = node;
        value[entries++] = entry;
    }

    void countNegatives(int eigenvalues) {
        negatives += eigenvalues;
    }

    int negatives() {
        return negatives;
    }

    void solve(double[] vector) {
        for (int j = 0, at = 0; j < columns; j++) {
            double known = vector[nodeAt[j]];
            for (int end = j + 1 < columns ? columnStart[j + 1] : entries; at < end; at++) {
                vector[row[at]] -= value[at] * known;
            }
        }
        for (int j = 0; j < columns; j++) {
            double first = vector[nodeAt[j]];
            vector[nodeAt[j]] = inverseDiagonal[j] * first;
            if (inverseBelow[j] != 0) {
                double second = vector[nodeAt[j + 1]];
                vector[nodeAt[j]] += inverseBelow[j] * second;
                vector[nodeAt[j + 1]] = inverseBelow[j] * first + inverseDiagonal[j + 1] * second;
                j++;
            }
        }
        for (int j = columns - 1, end = entries; j >= 0; end = columnStart[j--]) {
            double sum = vector[nodeAt[j]];
            for (int at = columnStart[j]; at < end; at++) {
                sum -= value[at] * vector[row[at]];
            }
            vector[nodeAt[j]] = sum;
        }
    }
}
