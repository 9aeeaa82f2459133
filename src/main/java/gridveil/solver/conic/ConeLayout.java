package gridveil.solver.conic;

import java.util.List;

/** The rows of a problem, in order: equalities, inequalities, then one block per second-order cone. */
record ConeLayout(int equalities, int inequalities, List<Integer> secondOrderSizes) {
    int firstSecondOrderRow() {
        return equalities + inequalities;
    }

    /** The first row of each second-order cone, and last the number of rows. */
    int[] secondOrderStarts() {
        int[] starts = new int[secondOrderSizes.size() + 1];
        starts[0] = firstSecondOrderRow();
        for (int cone = 0; cone < secondOrderSizes.size(); cone++) {
            starts[cone + 1] = starts[cone] + secondOrderSizes.get(cone);
        }
        return starts;
    }

    /** The barrier degree: sᵀz over this is the mean complementarity. */
    int degree() {
        return inequalities + secondOrderSizes.size();
    }

    /** Cones hold scalings, so each solver needs its own. */
    Cone[] newCones() {
        int[] starts = secondOrderStarts();
        Cone[] cones = new Cone[starts.length];
        cones[0] = new NonnegativeCone(equalities, starts[0]);
        for (int cone = 1; cone < starts.length; cone++) {
            cones[cone] = new SecondOrderCone(starts[cone - 1], starts[cone] - starts[cone - 1]);
        }
        return cones;
    }
}
