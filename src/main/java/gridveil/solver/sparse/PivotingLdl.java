package gridveil.solver.sparse;

import java.util.Arrays;

/**
 * Factorises any symmetric matrix as LDLᵀ, by Duff and Reid's multifrontal method. A pivot that is too small for its
 * column is paired with another or delayed to the parent front. That is slower than {@link Ldl}'s fixed order, but stable
 * whatever the diagonal holds.
 */
public final class PivotingLdl {
    public static final int SINGULAR = -1;

    private final FrontalTree tree;
    private final TriangularFactor factor;
    private final DenseFront front;

    /** What children leave to their parents, as a stack: lower triangles by column, and the nodes that they delayed. */
    private double[] updates = new double[256];

    private int updatesEnd;
    private final int[] delayedNodes;
    private int delayedEnd;
    private final int[] waitingFronts;
    private final int[] waitingDelayed;
    private int waiting;
    private final int[] place;

    public PivotingLdl(FrontalTree tree) {
        this.tree = tree;
        factor = new TriangularFactor(tree.size);
        front = new DenseFront(tree.size);
        delayedNodes = new int[tree.size];
        waitingFronts = new int[tree.fronts.length];
        waitingDelayed = new int[tree.fronts.length];
        place = new int[tree.size];
    }

    /**
     * Returns the number of negative eigenvalues, or {@link #SINGULAR}.
     *
     * @param entries of the lower triangle that the tree analysed
     * @param threshold no entry of L exceeds its inverse. A larger one is more stable, and fills in more
     */
    public int factorise(double[] entries, double threshold) {
        factor.clear();
        updatesEnd = 0;
        delayedEnd = 0;
        waiting = 0;
        for (int index = 0; index < tree.fronts.length; index++) {
            FrontalTree.Front planned = tree.fronts[index];
            int candidates = assemble(planned, entries) + planned.pivots();
            int eliminated = front.eliminate(candidates, threshold, factor);
            if (planned.inParent().length > 0) {
                passOn(index, eliminated, candidates);
            } else if (eliminated < candidates) {
                return SINGULAR;
            }
        }
        return factor.negatives();
    }

    /** The nodes that children delayed come first. Returns how many they are. */
    private int assemble(FrontalTree.Front planned, double[] entries) {
        int delayed = 0;
        for (int child = waiting - planned.children(); child < waiting; child++) {
            delayed += waitingDelayed[child];
        }
        front.open(delayed + planned.nodes().length);
        delayedEnd -= delayed;
        System.arraycopy(delayedNodes, delayedEnd, front.nodes, 0, delayed);
        System.arraycopy(planned.nodes(), 0, front.nodes, delayed, planned.nodes().length);
        double[][] columns = front.columns;
        int[] own = planned.entries();
        for (int at = 0; at < own.length; at += 3) {
            columns[delayed + own[at + 1]][delayed + own[at + 2]] = entries[own[at]];
        }
        for (int child = 0, firstDelayed = delayed; child < planned.children(); child++) {
            waiting--;
            firstDelayed -= waitingDelayed[waiting];
            addUpdate(firstDelayed, waitingDelayed[waiting], delayed, tree.fronts[waitingFronts[waiting]].inParent());
        }
        return delayed;
    }

    private void addUpdate(int firstDelayed, int ownDelayed, int allDelayed, int[] inParent) {
        int size = ownDelayed + inParent.length;
        for (int i = 0; i < size; i++) {
            place[i] = i < ownDelayed ? firstDelayed + i : allDelayed + inParent[i - ownDelayed];
        }
        updatesEnd -= size * (size + 1) / 2;
        for (int j = 0, at = updatesEnd; j < size; j++) {
            double[] column = front.columns[place[j]];
            for (int i = j; i < size; i++) {
                column[place[i]] += updates[at++];
            }
        }
    }

    private void passOn(int index, int eliminated, int candidates) {
        int left = front.size - eliminated;
        int end = updatesEnd + left * (left + 1) / 2;
        if (end > updates.length) {
            updates = Arrays.copyOf(updates, 2 * end);
        }
        for (int j = eliminated; j < front.size; j++) {
            System.arraycopy(front.columns[j], j, updates, updatesEnd, front.size - j);
            updatesEnd += front.size - j;
        }
        System.arraycopy(front.nodes, eliminated, delayedNodes, delayedEnd, candidates - eliminated);
        delayedEnd += candidates - eliminated;
        waitingFronts[waiting] = index;
        waitingDelayed[waiting++] = candidates - eliminated;
    }

    /** Overwrites a right-hand side with the solution. */
    public void solve(double[] vector) {
        factor.solve(vector);
    }
}
