package gridveil.solver.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable matrix in compressed rows. Entries are numbered row by row, in rising column order. */
public final class SparseMatrix {

    private final int columns;
    private final int[] rowStart;
    private final int[] column;
    private final double[] value;

    private SparseMatrix(int columns, int[] rowStart, int[] column, double[] value) {
        this.columns = columns;
        this.rowStart = rowStart;
        this.column = column;
        this.value = value;
    }

    public int rows() {
        return rowStart.length - 1;
    }

    public int columns() {
        return columns;
    }

    public int entries() {
        return value.length;
    }

    /** The number of the row's first entry; {@code start(row + 1)} is one past its last. */
    public int start(int row) {
        return rowStart[row];
    }

    public int column(int entry) {
        return column[entry];
    }

    public double value(int entry) {
        return value[entry];
    }

    /** The number of the entry at a position of the pattern. */
    public int entry(int row, int atColumn) {
        return Arrays.binarySearch(column, start(row), start(row + 1), atColumn);
    }

    /** Sets {@code out} to M x. */
    public void multiply(double[] x, double[] out) {
        for (int row = 0, entry = 0; row < rowStart.length - 1; row++) {
            double sum = 0;
            for (int end = rowStart[row + 1]; entry < end; entry++) {
                sum += value[entry] * x[column[entry]];
            }
            out[row] = sum;
        }
    }

    /** The matrix diag(left) M diag(right). */
    public SparseMatrix scaled(double[] left, double[] right) {
        double[] scaled = new double[value.length];
        for (int row = 0; row < rows(); row++) {
            for (int entry = start(row); entry < start(row + 1); entry++) {
                scaled[entry] = left[row] * value[entry] * right[column[entry]];
            }
        }
        return new SparseMatrix(columns, rowStart, column, scaled);
    }

    public SparseMatrix transposed() {
        Builder transposed = new Builder();
        for (int row = 0; row < rows(); row++) {
            for (int entry = start(row); entry < start(row + 1); entry++) {
                transposed.add(column[entry], row, value[entry]);
            }
        }
        return transposed.build(columns, rows());
    }

    /** Collects entries in any order. Entries at one position are summed, and zeros stay in the pattern. */
    public static final class Builder {
        private int[] rowOf = new int[16];
        private int[] columnOf = new int[16];
        private double[] valueOf = new double[16];
        private int added;

        public void add(int row, int column, double value) {
            if (added == rowOf.length) {
                rowOf = Arrays.copyOf(rowOf, 2 * added);
                columnOf = Arrays.copyOf(columnOf, 2 * added);
                valueOf = Arrays.copyOf(valueOf, 2 * added);
            }
            rowOf[added] = row;
            columnOf[added] = column;
            valueOf[added++] = value;
        }

        public SparseMatrix build(int rows, int columns) {
            int[] rowStart = new int[rows + 1];
            int[] column = new int[added];
            double[] value = new double[added];
            int count = 0;
            int lastRow = -1;
            for (int entry : sortedBy(
                    rowOf,
                    rows,
                    sortedBy(columnOf, columns, IntStream.range(0, added).toArray()))) {
                if (rowOf[entry] != lastRow || columnOf[entry] != column[count - 1]) {
                    lastRow = rowOf[entry];
                    column[count++] = columnOf[entry];
                    rowStart[lastRow + 1]++;
                }
                value[count - 1] += valueOf[entry];
            }
            accumulate(rowStart);
            return new SparseMatrix(columns, rowStart, Arrays.copyOf(column, count), Arrays.copyOf(value, count));
        }

        /** A stable counting sort. */
        private static int[] sortedBy(int[] key, int keys, int[] entries) {
            int[] next = new int[keys + 1];
            for (int entry : entries) {
                next[key[entry] + 1]++;
            }
            accumulate(next);
            int[] sorted = new int[entries.length];
            for (int entry : entries) {
                sorted[next[key[entry]]++] = entry;
            }
            return sorted;
        }

        private static void accumulate(int[] counts) {
            for (int i = 1; i < counts.length; i++) {
                counts[i] += counts[i - 1];
            }
        }
    }
}
