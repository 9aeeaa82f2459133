package gridveil.solver.nonlinear;

import gridveil.solver.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The constant second derivatives of the cost and of each constraint, which sum to the Hessian of the Lagrangian. */
final class HessianTerms {
    private static final int COST = -1;

    /** An entry of the lower triangle of a constraint's second derivative, or of the cost's. */
    private record Term(int row, int i, int j, double value) {}

    /** The lower triangle. */
    final SparseMatrix pattern;

    private final int[] row;
    private final int[] entry;
    private final double[] value;

    /** Rows 2p and 2p + 1 of {@code factors} are multiplied in the constraint {@code rowOfProduct[p]}. */
    HessianTerms(SparseMatrix cost, SparseMatrix factors, int[] rowOfProduct, double[] rowScale) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < cost.rows(); i++) {
            for (int at = cost.start(i); at < cost.start(i + 1) && cost.column(at) <= i; at++) {
                terms.add(new Term(COST, i, cost.column(at), cost.value(at)));
            }
        }
        // ∇²(l r) = ∇l ∇rᵀ + ∇r ∇lᵀ
        for (int product = 0; product < rowOfProduct.length; product++) {
            int owner = rowOfProduct[product];
            for (int l = factors.start(2 * product); l < factors.start(2 * product + 1); l++) {
                for (int r = factors.start(2 * product + 1); r < factors.start(2 * product + 2); r++) {
                    int i = Math.max(factors.column(l), factors.column(r));
                    int j = Math.min(factors.column(l), factors.column(r));
                    terms.add(new Term(
                            owner, i, j, (i == j ? 2 : 1) * rowScale[owner] * factors.value(l) * factors.value(r)));
                }
            }
        }
        SparseMatrix.Builder positions = new SparseMatrix.Builder();
        terms.forEach(term -> positions.add(term.i(), term.j(), 0));
        pattern = positions.build(cost.rows(), cost.rows());
        row = terms.stream().mapToInt(Term::row).toArray();
        entry = terms.stream()
                .mapToInt(term -> pattern.entry(term.i(), term.j()))
                .toArray();
        value = terms.stream().mapToDouble(Term::value).toArray();
    }

    /** Sets {@code out} to the entries of costScale ∇²f - Σ m ∇²c. */
    void sum(double costScale, double[] multiplier, double[] out) {
        Arrays.fill(out, 0);
        for (int term = 0; term < value.length; term++) {
            out[entry[term]] += value[term] * (row[term] == COST ? costScale : -multiplier[row[term]]);
        }
    }
}
