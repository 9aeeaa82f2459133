package gridveil.solver.nonlinear;

import gridveil.solver.Affine;
import gridveil.solver.ConeLayout;
import gridveil.solver.ProblemData;
import gridveil.solver.Quadratic;
import gridveil.solver.sparse.LdlPattern;
import gridveil.solver.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The constraints c(x) = 0 and then c(x) ≥ 0, with their derivatives and the symbolic work on the Newton matrix. It is
 * immutable, so solvers on several threads can share one. Products stay unexpanded, since on a short line their terms
 * would cancel to nothing.
 */
public final class NonlinearProblem {
    /** An entry of the lower triangle of a constraint's constant second derivative, or of the cost's for row -1. */
    record Curvature(int row, int i, int j, double value) {}

    static final int COST = -1;

    final ProblemData stated;
    final int variables;
    final int equalities;
    final int rows;

    /** The pattern of the Jacobian, holding the derivatives of the linear parts. */
    final SparseMatrix jacobian;

    final List<Curvature> curvature = new ArrayList<>();
    final int[] curvatureSlots;
    final LdlPattern pattern;

    /** For each row in turn, the slots of the lower triangle of its gradient's outer product. */
    final int[] gradientSlots;

    private final List<Quadratic> constraints = new ArrayList<>();

    /** The bound of each second-order cone must be a constant. */
    public NonlinearProblem(ProblemData stated) {
        this.stated = stated;
        variables = stated.q().size();
        ConeLayout cones = stated.cones();
        IntStream.range(0, cones.equalities())
                .forEach(row -> constraints.add(Quadratic.of(stated.slack(row).times(-1))));
        constraints.addAll(stated.curved());
        equalities = constraints.size();
        IntStream.range(cones.equalities(), cones.firstSecondOrderRow())
                .forEach(row -> constraints.add(Quadratic.of(stated.slack(row))));
        int[] starts = cones.secondOrderStarts();
        IntStream.range(1, starts.length).forEach(cone -> constraints.add(disc(starts[cone - 1], starts[cone])));
        rows = constraints.size();
        jacobian = differentiate();
        pattern = new LdlPattern(sparsity(), variables);
        curvatureSlots = curvature.stream()
                .mapToInt(entry -> pattern.slot(entry.i(), entry.j()))
                .toArray();
        IntStream.Builder slots = IntStream.builder();
        forEachGradientPair((i, j) -> slots.add(pattern.slot(i, j)));
        gradientSlots = slots.build().toArray();
    }

    /** (r² - ‖v‖²) / 2r, which near the edge is the distance from it. */
    private Quadratic disc(int firstRow, int endRow) {
        double radius = stated.b().get(firstRow);
        Quadratic inside = Quadratic.of(Affine.constant(radius / 2));
        for (int row = firstRow + 1; row < endRow; row++) {
            inside = inside.plus(stated.slack(row), stated.slack(row).times(-1 / (2 * radius)));
        }
        return inside;
    }

    private SparseMatrix differentiate() {
        for (int i = 0; i < variables; i++) {
            for (int entry = stated.p().start(i);
                    entry < stated.p().start(i + 1) && stated.p().column(entry) <= i;
                    entry++) {
                curvature.add(new Curvature(
                        COST, i, stated.p().column(entry), stated.p().value(entry)));
            }
        }
        SparseMatrix.Builder linear = new SparseMatrix.Builder();
        for (int row = 0; row < rows; row++) {
            addTerms(linear, row, constraints.get(row).linear(), 1);
            for (Quadratic.Product product : constraints.get(row).products()) {
                addTerms(linear, row, product.left(), 0);
                addTerms(linear, row, product.right(), 0);
                addCurvature(row, product.left(), product.right());
            }
        }
        return linear.build(rows, variables);
    }

    private static void addTerms(SparseMatrix.Builder matrix, int row, Affine form, double factor) {
        for (int term = 0; term < form.terms(); term++) {
            matrix.add(row, form.variableOf(term), factor * form.coefficientOf(term));
        }
    }

    /** ∇²(l r) = ∇l ∇rᵀ + ∇r ∇lᵀ */
    private void addCurvature(int row, Affine left, Affine right) {
        for (int l = 0; l < left.terms(); l++) {
            for (int r = 0; r < right.terms(); r++) {
                int i = left.variableOf(l);
                int j = right.variableOf(r);
                curvature.add(
                        new Curvature(row, i, j, (i == j ? 2 : 1) * left.coefficientOf(l) * right.coefficientOf(r)));
            }
        }
    }

    private SparseMatrix sparsity() {
        SparseMatrix.Builder joined = new SparseMatrix.Builder();
        BiConsumer<Integer, Integer> join = (i, j) -> {
            joined.add(i, j, 1);
            joined.add(j, i, 1);
        };
        curvature.forEach(entry -> join.accept(entry.i(), entry.j()));
        forEachGradientPair(join);
        return joined.build(variables, variables);
    }

    private void forEachGradientPair(BiConsumer<Integer, Integer> action) {
        for (int row = 0; row < rows; row++) {
            for (int i = jacobian.start(row); i < jacobian.start(row + 1); i++) {
                for (int j = jacobian.start(row); j <= i; j++) {
                    action.accept(jacobian.column(i), jacobian.column(j));
                }
            }
        }
    }

    /** Sets {@code out} to c(x), where the linear equalities must equal these right-hand sides. */
    void evaluate(double[] x, double[] rightHandSides, double[] out) {
        for (int row = 0; row < rows; row++) {
            Quadratic constraint = constraints.get(row);
            double value = constraint.linear().valueAt(x) - (row < rightHandSides.length ? rightHandSides[row] : 0);
            for (Quadratic.Product product : constraint.products()) {
                value += product.left().valueAt(x) * product.right().valueAt(x);
            }
            out[row] = value;
        }
    }

    /** Sets {@code out} to the entries of the Jacobian at x. {@code work} has one per variable, is zero and is left so. */
    void differentiate(double[] x, double[] out, double[] work) {
        for (int row = 0; row < rows; row++) {
            for (Quadratic.Product product : constraints.get(row).products()) {
                product.left().addTo(work, product.right().valueAt(x));
                product.right().addTo(work, product.left().valueAt(x));
            }
            for (int entry = jacobian.start(row); entry < jacobian.start(row + 1); entry++) {
                out[entry] = jacobian.value(entry) + work[jacobian.column(entry)];
                work[jacobian.column(entry)] = 0;
            }
        }
    }
}
