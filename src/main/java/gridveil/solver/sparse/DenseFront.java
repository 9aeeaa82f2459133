package gridveil.solver.sparse;

import java.util.Arrays;

/** The dense lower triangle in which {@link PivotingLdl} chooses and eliminates pivots of one or two nodes. */
final class DenseFront {
    final int[] nodes;

    /** Entry (i, j), for i ≥ j, is {@code columns[j][i]}. */
    double[][] columns = {};

    int size;

    private int done;

    DenseFront(int mostNodes) {
        nodes = new int[mostNodes];
    }

    void open(int newSize) {
        size = newSize;
        if (size > columns.length) {
            columns = new double[size + size / 4][size + size / 4];
        }
        for (int j = 0; j < size; j++) {
            Arrays.fill(columns[j], j, size, 0);
        }
    }

    /** Eliminates as many of the first nodes as is stable, and returns how many. What is left of the matrix follows. */
    int eliminate(int candidates, double threshold, TriangularFactor factor) {
        done = 0;
        for (int next = 0, refused = 0; refused < candidates - done; next++) {
            next = next < done || next >= candidates ? done : next;
            refused = tryPivot(next, candidates, threshold, factor) ? 0 : refused + 1;
        }
        return done;
    }

    private boolean tryPivot(int j, int candidates, double threshold, TriangularFactor factor) {
        double a = columns[j][j];
        if (Math.abs(a) > threshold * largestBeside(j, j)) {
            swap(done, j);
            eliminateOne(factor);
            return true;
        }
        int partner = j;
        double b = 0;
        for (int i = done; i < candidates; i++) {
            if (i != j && Math.abs(entry(i, j)) > Math.abs(b)) {
                partner = i;
                b = entry(i, j);
            }
        }
        if (partner == j || !isStable(j, partner, threshold)) {
            return false;
        }
        swap(done, Math.min(j, partner));
        swap(done + 1, Math.max(j, partner));
        eliminateTwo(factor);
        return true;
    }

    /** Duff and Reid's test: the inverse of the pair, times the rest of its columns, stays below 1 / threshold. */
    private boolean isStable(int j, int k, double threshold) {
        double a = columns[j][j];
        double b = entry(j, k);
        double c = columns[k][k];
        double determinant = Math.abs(a * c - b * b);
        double besideJ = largestBeside(j, k);
        double besideK = largestBeside(k, j);
        return determinant > b * b / 2
                && determinant > threshold * (Math.abs(c) * besideJ + Math.abs(b) * besideK)
                && determinant > threshold * (Math.abs(b) * besideJ + Math.abs(a) * besideK);
    }

    private double entry(int i, int j) {
        return i >= j ? columns[j][i] : columns[i][j];
    }

    /** The largest entry that is left of column j, but for those in rows j and {@code other}. */
    private double largestBeside(int j, int other) {
        double largest = 0;
        for (int i = done; i < j; i++) {
            double magnitude = Math.abs(columns[i][j]);
            largest = magnitude > largest && i != other ? magnitude : largest;
        }
        double[] column = columns[j];
        for (int i = j + 1; i < size; i++) {
            double magnitude = Math.abs(column[i]);
            largest = magnitude > largest && i != other ? magnitude : largest;
        }
        return largest;
    }

    /** Exchanges rows and columns p ≤ q of what is left. */
    private void swap(int p, int q) {
        if (p == q) {
            return;
        }
        int node = nodes[p];
        nodes[p] = nodes[q];
        nodes[q] = node;
        double[] first = columns[p];
        double[] second = columns[q];
        for (int j = done; j < p; j++) {
            exchange(columns[j], p, columns[j], q);
        }
        exchange(first, p, second, q);
        for (int i = p + 1; i < q; i++) {
            exchange(first, i, columns[i], q);
        }
        for (int i = q + 1; i < size; i++) {
            exchange(first, i, second, i);
        }
    }

    private static void exchange(double[] u, int i, double[] v, int j) {
        double kept = u[i];
        u[i] = v[j];
        v[j] = kept;
    }

    private void eliminateOne(TriangularFactor factor) {
        double[] pivot = columns[done];
        double inverse = 1 / pivot[done];
        factor.beginColumn(nodes[done], inverse, 0, size);
        factor.countNegatives(inverse < 0 ? 1 : 0);
        done++;
        for (int j = done; j < size; j++) {
            subtract(j, pivot[j] * inverse, pivot, factor);
        }
    }

    private void eliminateTwo(TriangularFactor factor) {
        double[] first = columns[done];
        double[] second = columns[done + 1];
        double determinant = first[done] * second[done + 1] - first[done + 1] * first[done + 1];
        // The inverse of the pair is [a b; b c].
        double a = second[done + 1] / determinant;
        double b = -first[done + 1] / determinant;
        double c = first[done] / determinant;
        factor.countNegatives(determinant < 0 ? 1 : a < 0 ? 2 : 0);
        done += 2;
        factor.beginColumn(nodes[done - 2], a, b, size);
        for (int j = done; j < size; j++) {
            subtract(j, a * first[j] + b * second[j], first, factor);
        }
        factor.beginColumn(nodes[done - 1], c, 0, size);
        for (int j = done; j < size; j++) {
            subtract(j, b * first[j] + c * second[j], second, factor);
        }
    }

    /** Records an entry of L, and takes that multiple of the pivot's column from column j. */
    private void subtract(int j, double multiple, double[] pivot, TriangularFactor factor) {
        if (multiple == 0) {
            return;
        }
        factor.add(nodes[j], multiple);
        double[] column = columns[j];
        for (int i = j; i < size; i++) {
            column[i] -= multiple * pivot[i];
        }
    }
}
