package gridveil.solver.conic;

import gridveil.solver.sparse.FrontalTree;
import gridveil.solver.sparse.PivotingLdl;
import gridveil.solver.sparse.SparseMatrix;
import java.util.Arrays;

/**
 * The stable factorisation. Summing the cone rows into the matrix lets the weight of an active constraint round away a
 * direction in which the cost is nearly flat. With W⁻² = diag(d) + Σ u uᵀ, this keeps every weight in a row of its own:
 *
 * <pre>
 * [ P + δI    Eᵀ    Gᵀ           Gᵀu ]
 * [ E        -δI                     ]
 * [ G              -diag(1/d)        ]
 * [ uᵀG                          -I  ]
 * </pre>
 */
final class PivotedFactor implements KktFactor {
    private static final double REGULARISATION = 1e-14;
    private static final double PIVOT_THRESHOLD = 1e-3;

    private final ConicProblem problem;
    private final int[] coneStarts;

    /** The lower triangle, holding A and the unscaled P. Each row ends with its diagonal. */
    private final SparseMatrix lower;

    private final PivotingLdl ldl;
    private final double[] matrix;
    private final double[] perNode;
    private boolean singular;

    PivotedFactor(ConicProblem problem) {
        this.problem = problem;
        coneStarts = problem.stated.cones().secondOrderStarts();
        int nodes = nodeOfCone(coneStarts.length - 1);
        SparseMatrix.Builder entries = new SparseMatrix.Builder();
        for (int i = 0; i < problem.variables; i++) {
            for (int at = problem.p.start(i); at < problem.p.start(i + 1) && problem.p.column(at) <= i; at++) {
                entries.add(i, problem.p.column(at), problem.p.value(at));
            }
        }
        for (int row = 0; row < problem.rows; row++) {
            addRows(entries, problem.variables + row, row, row + 1, 1);
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            addRows(entries, nodeOfCone(cone), coneStarts[cone], coneStarts[cone + 1], 0);
        }
        for (int node = 0; node < nodes; node++) {
            entries.add(node, node, 0);
        }
        lower = entries.build(nodes, nodes);
        ldl = new PivotingLdl(new FrontalTree(lower));
        matrix = new double[lower.entries()];
        perNode = new double[nodes];
    }

    private int nodeOfCone(int cone) {
        return problem.variables + problem.rows + cone;
    }

    private void addRows(SparseMatrix.Builder entries, int node, int firstRow, int endRow, double factor) {
        for (int at = problem.a.start(firstRow); at < problem.a.start(endRow); at++) {
            entries.add(node, problem.a.column(at), factor * problem.a.value(at));
        }
    }

    @Override
    public void factorise(double costScale, Weights weights) {
        int endOfCost = lower.start(problem.variables);
        for (int at = 0; at < matrix.length; at++) {
            matrix[at] = (at < endOfCost ? costScale : 1) * lower.value(at);
        }
        for (int i = 0; i < problem.variables; i++) {
            matrix[diagonalOf(i)] += REGULARISATION;
        }
        for (int row = 0; row < problem.rows; row++) {
            matrix[diagonalOf(problem.variables + row)] =
                    row < problem.stated.cones().equalities() ? -REGULARISATION : -1 / weights.diagonal[row];
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            int node = nodeOfCone(cone);
            matrix[diagonalOf(node)] = -1;
            for (int row = coneStarts[cone]; row < coneStarts[cone + 1]; row++) {
                for (int at = problem.a.start(row); at < problem.a.start(row + 1); at++) {
                    matrix[lower.entry(node, problem.a.column(at))] += weights.u[row] * problem.a.value(at);
                }
            }
        }
        singular = ldl.factorise(matrix, PIVOT_THRESHOLD) == PivotingLdl.SINGULAR;
    }

    private int diagonalOf(int node) {
        return lower.start(node + 1) - 1;
    }

    @Override
    public void solve(double[] vector) {
        Arrays.fill(perNode, singular ? Double.NaN : 0);
        if (!singular) {
            System.arraycopy(vector, 0, perNode, 0, vector.length);
            ldl.solve(perNode);
        }
        System.arraycopy(perNode, 0, vector, 0, vector.length);
    }

    /** The solve has found them too. Multiplied out, the rounding in A dx would be blown up by the weights. */
    @Override
    public void addConeMultipliers(Weights weights, double[] adx, double[] z) {
        for (int row = problem.stated.cones().equalities(); row < problem.rows; row++) {
            z[row] += perNode[problem.variables + row];
        }
        for (int cone = 0; cone + 1 < coneStarts.length; cone++) {
            for (int row = coneStarts[cone]; row < coneStarts[cone + 1]; row++) {
                z[row] += weights.u[row] * perNode[nodeOfCone(cone)];
            }
        }
    }
}
