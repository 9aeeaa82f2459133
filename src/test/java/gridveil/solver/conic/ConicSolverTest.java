package gridveil.solver.conic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import gridveil.base.Vector;
import gridveil.solver.Affine;
import gridveil.solver.ConeLayout;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.ProblemData;
import gridveil.solver.SolverStatus;
import gridveil.solver.sparse.SparseMatrix;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

class ConicSolverTest {
    private static final double KKT_TOLERANCE = 1e-5;

    /** A problem that is feasible at the origin, and bounded by a box. */
    private record RandomProblem(ProblemBuilder builder, List<Affine> variables, ProblemBuilder.Equality equality) {
        static RandomProblem draw(long seed, int cones, boolean quadratic) {
            Random random = new Random(seed);
            ProblemBuilder builder = new ProblemBuilder();
            List<Affine> x = Stream.generate(() -> builder.variable(-5, 5))
                    .limit(6 + random.nextInt(10))
                    .toList();
            Supplier<Affine> row = () -> random.ints(0, x.size())
                    .distinct()
                    .limit(4)
                    .mapToObj(i -> x.get(i).times(random.nextGaussian()))
                    .reduce(Affine.ZERO, Affine::plus);
            ProblemBuilder.Equality equality = builder.requireZero(row.get());
            builder.requireZero(row.get());
            for (int i = 0; i < x.size(); i++) {
                builder.requireNonnegative(row.get().plus(0.1 + random.nextDouble()));
                builder.addCost(row.get());
                builder.addSquaredCost(quadratic ? 0.1 + random.nextDouble() : 0, x.get(i));
            }
            for (int cone = 0; cone < cones; cone++) {
                builder.requireNormAtMost(
                        row.get().plus(1),
                        Stream.generate(row).limit(1 + random.nextInt(4)).toArray(Affine[]::new));
            }
            return new RandomProblem(builder, x, equality);
        }
    }

    @Property(tries = 200, seed = "1")
    void solutionsMeetTheOptimalityConditions(@ForAll long seed, @ForAll boolean quadratic) {
        RandomProblem problem = RandomProblem.draw(seed, 4, quadratic);
        ProblemData data = problem.builder().data();
        ConicSolver solver = new ConicSolver(new ConicProblem(problem.builder().data()));
        assertThat(solver.solve().hasSolution()).isTrue();

        Vector x = solver.values(problem.variables());
        Vector z = solver.multipliers();
        Vector s = data.b().minus(times(data.a(), x));
        assertThat(times(data.p(), x)
                        .plus(1, data.q())
                        .plus(1, times(data.a().transposed(), z))
                        .largestMagnitude())
                .isLessThan(KKT_TOLERANCE);
        assertThat(s.dot(z)).isCloseTo(0, within(KKT_TOLERANCE));
        for (int row = 0; row < data.cones().equalities(); row++) {
            assertThat(s.get(row)).isCloseTo(0, within(KKT_TOLERANCE));
        }
        assertInCones(s, data.cones());
        assertInCones(z, data.cones());
    }

    private static void assertInCones(Vector v, ConeLayout cones) {
        for (int row = cones.equalities(); row < cones.firstSecondOrderRow(); row++) {
            assertThat(v.get(row)).isGreaterThan(-KKT_TOLERANCE);
        }
        int[] starts = cones.secondOrderStarts();
        for (int cone = 0; cone + 1 < starts.length; cone++) {
            Vector tail = Vector.of(Arrays.copyOfRange(v.toArray(), starts[cone] + 1, starts[cone + 1]));
            assertThat(Math.sqrt(tail.dot(tail))).isLessThan(v.get(starts[cone]) + KKT_TOLERANCE);
        }
    }

    private static Vector times(SparseMatrix matrix, Vector v) {
        double[] product = new double[matrix.rows()];
        matrix.multiply(v.toArray(), product);
        return Vector.of(product);
    }

    @Property(tries = 60, seed = "2")
    void agreesWithOjAlgoOnLinearAndQuadraticPrograms(@ForAll long seed, @ForAll boolean quadratic) {
        ProblemBuilder builder = RandomProblem.draw(seed, 0, quadratic).builder();
        ConicSolver solver = new ConicSolver(new ConicProblem(builder.data()));
        Optimisation.Result theirs = inOjAlgo(builder.data()).minimise();

        assertThat(solver.solve().hasSolution()).isTrue();
        assertThat(theirs.getState().isOptimal()).isTrue();
        assertThat(solver.objective()).isCloseTo(theirs.getValue(), within(1e-6));
    }

    private static ExpressionsBasedModel inOjAlgo(ProblemData data) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Variable> x = IntStream.range(0, data.q().size())
                .mapToObj(i -> model.addVariable().weight(data.q().get(i)))
                .toList();
        Expression curvature = model.addExpression().weight(0.5);
        for (int i = 0; i < x.size(); i++) {
            for (int entry = data.p().start(i); entry < data.p().start(i + 1); entry++) {
                curvature.set(x.get(i), x.get(data.p().column(entry)), data.p().value(entry));
            }
        }
        for (int row = 0; row < data.a().rows(); row++) {
            Expression limit = model.addExpression().upper(data.b().get(row));
            if (row < data.cones().equalities()) {
                limit.lower(data.b().get(row));
            }
            for (int entry = data.a().start(row); entry < data.a().start(row + 1); entry++) {
                limit.set(x.get(data.a().column(entry)), data.a().value(entry));
            }
        }
        return model;
    }

    @Property(tries = 50, seed = "3")
    void aWarmSolveFindsWhatAColdOneDoes(@ForAll long seed) {
        RandomProblem problem = RandomProblem.draw(seed, 3, true);
        ConicSolver solver = new ConicSolver(new ConicProblem(problem.builder().data()));
        solver.solve();
        solver.setRightHandSide(problem.equality(), 0.002);
        SolverStatus status = solver.solveNearby();
        double warm = solver.objective();

        assertThat(solver.solve().hasSolution()).isEqualTo(status.hasSolution());
        assertThat(warm).isCloseTo(solver.objective(), within(1e-6));
    }

    @Test
    void provesInfeasibilityAndUnboundedness() {
        ProblemBuilder infeasible = new ProblemBuilder();
        infeasible.requireNormAtMost(Affine.constant(1), infeasible.variable(1, 2), infeasible.variable(1, 2));
        ProblemBuilder unbounded = new ProblemBuilder();
        Affine height = unbounded.variable();
        unbounded.requireNormAtMost(height, unbounded.variable());
        unbounded.addCost(height.times(-1));

        assertThat(new ConicSolver(new ConicProblem(infeasible.data())).solve()).isEqualTo(SolverStatus.INFEASIBLE);
        assertThat(new ConicSolver(new ConicProblem(unbounded.data())).solve()).isEqualTo(SolverStatus.UNBOUNDED);
    }

    @Test
    void solvingAgainAllocatesNothing() {
        RandomProblem problem = RandomProblem.draw(7, 4, true);
        ConicSolver solver = new ConicSolver(new ConicProblem(problem.builder().data()));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int solves = 2000;
        solver.solve();

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < solves; i++) {
            solver.addCost(1e-4, problem.variables().get(0));
            solver.solve();
            solver.setRightHandSide(problem.equality(), 1e-6 * i);
            solver.solveNearby();
        }
        // One object per solve would be 16 bytes at least; the counter itself costs a little.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * solves);
    }
}
