package gridveil.solver;

import java.util.List;

/** The rows of a problem, in order: equalities, inequalities, then one block per second-order cone. */
public record ConeLayout(int equalities, int inequalities, List<Integer> secondOrderSizes) {
    public int firstSecondOrderRow() {
        return equalities + inequalities;
    }

    /** The first row of each second-order cone, and last the number of rows. */
    public int[] secondOrderStarts() {
        int[] starts = new int[secondOrderSizes.size() + 1];
        starts[0] = firstSecondOrderRow();
        for (int cone = 0; cone < secondOrderSizes.size(); cone++) {
            starts[cone + 1] = starts[cone] + secondOrderSizes.get(cone);
        }
        return starts;
    }

    /** The barrier degree: sᵀz over this is the mean complementarity. */
    public int degree() {
        return inequalities + secondOrderSizes.size();
    }
}
