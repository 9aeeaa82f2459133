package gridveil.solver.conic;

import gridveil.solver.ConeLayout;
import gridveil.solver.sparse.LdlPattern;
import gridveil.solver.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lays out the Newton matrix with the cone rows G of A eliminated, which leaves the equality rows E:
 *
 * <pre>
 * [ P + Gᵀ W⁻² G + δI    Eᵀ ]
 * [ E                   -δI ]
 * </pre>
 *
 * <p>Every position is looked up once, here, so that assembling is a few flat loops.
 */
final class KktAssembly {
    private static final double REGULARISATION = 1e-11;

    final LdlPattern pattern;

    private final SparseMatrix a;
    private final int[] coneStarts;
    private final double[] constantPart;

    /** Adds value to slot, weighted by the cost scale. */
    private final Terms curvature = new Terms();

    /** Adds value to slot, weighted by the diagonal of W⁻² at the source row. */
    private final Terms diagonal = new Terms();

    /** Per second-order cone: the variables in its rows, and the slots of their lower triangle. */
    private final int[][] coneVariables;

    private final int[][] coneSlots;

    KktAssembly(SparseMatrix p, SparseMatrix a, ConeLayout layout) {
        this.a = a;
        int variables = a.columns();
        coneStarts = layout.secondOrderStarts();
        coneVariables = new int[coneStarts.length - 1][];
        Arrays.setAll(coneVariables, cone -> variablesIn(coneStarts[cone], coneStarts[cone + 1]));
        pattern = new LdlPattern(sparsity(p, layout), variables);

        constantPart = new double[pattern.slots()];
        for (int i = 0; i < variables; i++) {
            constantPart[pattern.slot(i, i)] = REGULARISATION;
            for (int entry = p.start(i); entry < p.start(i + 1) && p.column(entry) <= i; entry++) {
                curvature.add(pattern.slot(i, p.column(entry)), i, p.value(entry));
            }
        }
        for (int row = 0; row < layout.equalities(); row++) {
            constantPart[pattern.slot(variables + row, variables + row)] = -REGULARISATION;
            for (int entry = a.start(row); entry < a.start(row + 1); entry++) {
                constantPart[pattern.slot(variables + row, a.column(entry))] = a.value(entry);
            }
        }
        for (int row = layout.equalities(); row < a.rows(); row++) {
            for (int i = a.start(row); i < a.start(row + 1); i++) {
                for (int j = a.start(row); j <= i; j++) {
                    diagonal.add(pattern.slot(a.column(i), a.column(j)), row, a.value(i) * a.value(j));
                }
            }
        }
        coneSlots = Arrays.stream(coneVariables).map(this::triangleSlots).toArray(int[][]::new);
    }

    /** Fills {@code matrix}. {@code work} has an entry per variable; it must be zero, and is left so. */
    void assemble(double costScale, Weights weights, double[] matrix, double[] work) {
        System.arraycopy(constantPart, 0, matrix, 0, matrix.length);
        for (int term = 0; term < curvature.count; term++) {
            matrix[curvature.slot[term]] += costScale * curvature.value[term];
        }
        for (int term = 0; term < diagonal.count; term++) {
            matrix[diagonal.slot[term]] += weights.diagonal[diagonal.source[term]] * diagonal.value[term];
        }
        for (int cone = 0; cone < coneVariables.length; cone++) {
            // The rank-one part of W⁻² adds (Gᵀu)(Gᵀu)ᵀ.
            for (int row = coneStarts[cone]; row < coneStarts[cone + 1]; row++) {
                for (int entry = a.start(row), end = a.start(row + 1); entry < end; entry++) {
                    work[a.column(entry)] += a.value(entry) * weights.u[row];
                }
            }
            int[] variables = coneVariables[cone];
            int[] slots = coneSlots[cone];
            for (int i = 0, at = 0; i < variables.length; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix[slots[at++]] += work[variables[i]] * work[variables[j]];
                }
            }
            for (int variable : variables) {
                work[variable] = 0;
            }
        }
    }

    private SparseMatrix sparsity(SparseMatrix p, ConeLayout layout) {
        int variables = a.columns();
        SparseMatrix.Builder joined = new SparseMatrix.Builder();
        for (int i = 0; i < variables; i++) {
            for (int entry = p.start(i); entry < p.start(i + 1); entry++) {
                joined.add(i, p.column(entry), 1);
            }
        }
        for (int row = 0; row < layout.equalities(); row++) {
            for (int variable : variablesIn(row, row + 1)) {
                joined.add(variables + row, variable, 1);
                joined.add(variable, variables + row, 1);
            }
        }
        for (int row = layout.equalities(); row < layout.firstSecondOrderRow(); row++) {
            joinAll(variablesIn(row, row + 1), joined);
        }
        for (int[] clique : coneVariables) {
            joinAll(clique, joined);
        }
        return joined.build(variables + layout.equalities(), variables + layout.equalities());
    }

    private static void joinAll(int[] clique, SparseMatrix.Builder joined) {
        for (int i : clique) {
            for (int j : clique) {
                joined.add(i, j, 1);
            }
        }
    }

    private int[] variablesIn(int firstRow, int endRow) {
        return IntStream.range(a.start(firstRow), a.start(endRow))
                .map(a::column)
                .distinct()
                .toArray();
    }

    private int[] triangleSlots(int[] variables) {
        int[] slots = new int[variables.length * (variables.length + 1) / 2];
        for (int i = 0, at = 0; i < variables.length; i++) {
            for (int j = 0; j <= i; j++) {
                slots[at++] = pattern.slot(variables[i], variables[j]);
            }
        }
        return slots;
    }

    /** A growing table of contributions, in parallel arrays for the sake of the inner loops. */
    private static final class Terms {
        int[] slot = new int[16];
        int[] source = new int[16];
        double[] value = new double[16];
        int count;

        void add(int intoSlot, int fromRow, double amount) {
            if (count == slot.length) {
                slot = Arrays.copyOf(slot, 2 * count);
                source = Arrays.copyOf(source, 2 * count);
                value = Arrays.copyOf(value, 2 * count);
            }
            slot[count] = intoSlot;
            source[count] = fromRow;
            value[count++] = amount;
        }
    }
}
