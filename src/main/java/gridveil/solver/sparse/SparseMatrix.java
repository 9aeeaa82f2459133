package gridveil.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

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
        private record Entry(int row, int column, double value) {}

        private final List<Entry> added = new ArrayList<>();

        public void add(int row, int column, double value) {
            added.add(new Entry(row, column, value));
        }

        public SparseMatrix build(int rows, int columns) {
            added.sort(Comparator.comparingLong(entry -> (long) entry.row() * columns + entry.column()));
            int[] rowStart = new int[rows + 1];
            int[] column = new int[added.size()];
            double[] value = new double[added.size()];
            int count = 0;
            int lastRow = -1;
            for (Entry entry : added) {
                if (entry.row() != lastRow || entry.column() != column[count - 1]) {
                    column[count++] = entry.column();
                    rowStart[entry.row() + 1]++;
                    lastRow = entry.row();
                }
                value[count - 1] += entry.value();
            }
            for (int i = 1; i < rowStart.length; i++) {
                rowStart[i] += rowStart[i - 1];
            }
            return new SparseMatrix(columns, rowStart, Arrays.copyOf(column, count), Arrays.copyOf(value, count));
        }
    }
}
