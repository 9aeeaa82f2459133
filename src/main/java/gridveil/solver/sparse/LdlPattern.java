package gridveil.solver.sparse;

import java.util.Arrays;
import java.util.List;

/**
 * The symbolic half of an LDLᵀ factorisation: pivot order and the pattern of L. It is immutable, so any number of
 * numeric factorisations can share it. Each column holds its diagonal first, then its rows in rising order.
 */
public final class LdlPattern {
    final int size;
    final int positives;
    final int[] nodeAt;
    final int[] columnStart;
    final int[] row;

    /** Row j of L left of the diagonal, as the slots that hold its entries and the columns that they lie in. */
    final int[] rowStart;

    final int[] rowSlot;
    final int[] rowColumn;

    private final int[] positionOf;

    /**
     * Analyses a quasi-definite matrix whose first {@code positives} pivots are positive and the others negative.
     * The negative block must be diagonal.
     */
    public LdlPattern(SparseMatrix symmetricPattern, int positives) {
        List<MinimumDegree.Pivot> pivots = MinimumDegree.order(symmetricPattern, positives);
        this.size = pivots.size();
        this.positives = positives;
        nodeAt = pivots.stream().mapToInt(MinimumDegree.Pivot::node).toArray();
        positionOf = new int[size];
        columnStart = new int[size + 1];
        for (int j = 0; j < size; j++) {
            positionOf[nodeAt[j]] = j;
            columnStart[j + 1] = columnStart[j] + 1 + pivots.get(j).neighbours().size();
        }
        row = new int[columnStart[size]];
        rowStart = new int[size + 1];
        for (int j = 0; j < size; j++) {
            int slot = columnStart[j];
            row[slot++] = j;
            for (int neighbour : pivots.get(j).neighbours()) {
                row[slot++] = positionOf[neighbour];
                rowStart[positionOf[neighbour] + 1]++;
            }
            Arrays.sort(row, columnStart[j], slot);
        }
        for (int i = 1; i < rowStart.length; i++) {
            rowStart[i] += rowStart[i - 1];
        }
        rowSlot = new int[rowStart[size]];
        rowColumn = new int[rowStart[size]];
        indexRows();
    }

    private void indexRows() {
        int[] next = rowStart.clone();
        for (int j = 0; j < size; j++) {
            for (int slot = columnStart[j] + 1; slot < columnStart[j + 1]; slot++) {
                int at = next[row[slot]]++;
                rowSlot[at] = slot;
                rowColumn[at] = j;
            }
        }
    }

    /** The length of the array in which a matrix of this pattern is assembled and then factorised. */
    public int slots() {
        return row.length;
    }

    /** Where entry (i, j) of the matrix, which is also (j, i), lives in that array. */
    public int slot(int i, int j) {
        int column = Math.min(positionOf[i], positionOf[j]);
        int below = Math.max(positionOf[i], positionOf[j]);
        int slot = Arrays.binarySearch(row, columnStart[column], columnStart[column + 1], below);
        if (slot < 0) {
            throw new IllegalArgumentException("(" + i + ", " + j + ") is not in the pattern");
        }
        return slot;
    }
}
