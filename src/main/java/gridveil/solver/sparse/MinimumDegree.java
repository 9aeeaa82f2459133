package gridveil.solver.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Orders pivots by exact minimum degree on the elimination graph. Each pivot's neighbours at its turn are the
 * pattern of its column of L, so the symbolic factorisation comes with the order.
 */
final class MinimumDegree {
    /** Per pivot, in elimination order: its node, and the nodes still joined to it at that time. */
    @SuppressWarnings("ArrayRecordComponent") // It never leaves this package.
    record Pivot(int node, int[] neighbours) {}

    private final int[][] neighbours;

    private final int[] waitingFor;
    private final NodeQueue byDegree;
    private final int[] merged;

    private MinimumDegree(SparseMatrix pattern, int positives) {
        int size = pattern.rows();
        neighbours = new int[size][];
        byDegree = new NodeQueue(size);
        merged = new int[size];
        waitingFor = new int[size];
        for (int node = 0; node < size; node++) {
            int count = 0;
            for (int entry = pattern.start(node); entry < pattern.start(node + 1); entry++) {
                if (pattern.column(entry) != node) {
                    merged[count++] = pattern.column(entry);
                }
            }
            neighbours[node] = Arrays.copyOf(merged, count);
            waitingFor[node] = node < positives ? 0 : (neighbours[node].length + 1) / 2;
            offer(node);
        }
    }

    /**
     * Nodes from {@code positives} on have only regularisation on their diagonal, and pivoting on that would cost
     * half the digits. Each therefore waits until half of its neighbours are eliminated and have filled it in.
     */
    static List<Pivot> order(SparseMatrix symmetricPattern, int positives) {
        MinimumDegree graph = new MinimumDegree(symmetricPattern, positives);
        List<Pivot> pivots = new ArrayList<>();
        while (!graph.byDegree.isEmpty()) {
            int node = graph.byDegree.take();
            for (int entry = symmetricPattern.start(node); entry < symmetricPattern.start(node + 1); entry++) {
                graph.waitingFor[symmetricPattern.column(entry)]--;
            }
            pivots.add(graph.eliminate(node));
        }
        return pivots;
    }

    private Pivot eliminate(int node) {

        int[] clique = neighbours[node];
        for (int other : clique) {
            neighbours[other] = union(neighbours[other], clique, node, other);
            offer(other);
        }
        return new Pivot(node, clique);
    }

    private void offer(int node) {
        if (waitingFor[node] <= 0) {
            byDegree.put(node, neighbours[node].length);
        }
    }

    /** Merges two sorted sets, leaving out the pivot and the sets' owner. */
    private int[] union(int[] first, int[] second, int pivot, int owner) {
        int count = 0;
        for (int i = 0, j = 0; i < first.length || j < second.length; ) {
            int left = i < first.length ? first[i] : Integer.MAX_VALUE;
            int right = j < second.length ? second[j] : Integer.MAX_VALUE;
            int next = Math.min(left, right);
            i += left == next ? 1 : 0;
            j += right == next ? 1 : 0;
            if (next != pivot && next != owner) {
                merged[count++] = next;
            }
        }
        return Arrays.copyOf(merged, count);
    }
}
