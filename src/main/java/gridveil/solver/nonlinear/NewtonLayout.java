package gridveil.solver.nonlinear;

import gridveil.solver.sparse.FrontalTree;
import gridveil.solver.sparse.SparseMatrix;
import java.util.stream.IntStream;

/** Where each part of {@link NewtonSystem}'s matrix lives. Every position is looked up once, here. */
final class NewtonLayout {
    static final int ELIMINATED = -1;

    /** The lower triangle. Each row ends with its diagonal, and a constraint's row starts with its gradient. */
    final SparseMatrix lower;

    final FrontalTree tree;

    /** Per constraint, its row of the matrix, after those of the variables. A bound on one variable needs none. */
    final int[] nodeOfRow;

    final int[] entryOfHessian;

    NewtonLayout(SparseMatrix hessian, SparseMatrix jacobian, int equalities) {
        SparseMatrix.Builder entries = new SparseMatrix.Builder();
        int nodes = 0;
        for (; nodes < hessian.rows(); nodes++) {
            addRow(entries, nodes, hessian, nodes);
        }
        nodeOfRow = new int[jacobian.rows()];
        for (int row = 0; row < nodeOfRow.length; row++) {
            boolean kept = jacobian.start(row + 1) - jacobian.start(row) > (row < equalities ? 0 : 1);
            nodeOfRow[row] = kept ? nodes : ELIMINATED;
            if (kept) {
                addRow(entries, nodes++, jacobian, row);
            }
        }
        lower = entries.build(nodes, nodes);
        tree = new FrontalTree(lower);
        entryOfHessian = IntStream.range(0, hessian.rows())
                .flatMap(i -> IntStream.range(hessian.start(i), hessian.start(i + 1))
                        .map(entry -> lower.entry(i, hessian.column(entry))))
                .toArray();
    }

    private static void addRow(SparseMatrix.Builder entries, int node, SparseMatrix source, int row) {
        for (int entry = source.start(row); entry < source.start(row + 1); entry++) {
            entries.add(node, source.column(entry), 0);
        }
        entries.add(node, node, 0);
    }

    int diagonalOf(int node) {
        return lower.start(node + 1) - 1;
    }
}
