package gridveil.solver.nonlinear;

import gridveil.base.Vector;
import gridveil.solver.Affine;
import gridveil.solver.Dense;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import gridveil.solver.SolverStatus;
import gridveil.solver.StatedSolver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows the barrier path to a local optimum, with Newton steps and a filter line search. It proves no infeasibility:
 * where it finds no point, it has stalled.
 */
public final class NonlinearSolver extends StatedSolver {
    private static final double TOLERANCE = 1e-8;
    private static final double REDUCED_TOLERANCE = 1e-6;
    private static final double LAST_MU = 1e-10;
    private static final double RESTART_MU = 1e-6;

    /** A barrier problem counts as solved once its error is within this multiple of μ. */
    private static final double BARRIER_SLACK = 10;

    private static final double LEAST_STARTING_SLACK = 0.1;
    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_NEARBY_ITERATIONS = 40;
    private static final int MOST_HALVINGS = 6;
    private static final int PATIENCE = 8;

    /** Each is tried in turn: another first barrier takes another path. */
    private static final double[] FIRST_MUS = {0.1, 3, 0.003};

    private final NonlinearProblem problem;
    private final NewtonSystem newton;
    private final Filter filter = new Filter();
    private final Point point;
    private final Point trial;
    private final Point direction;
    private final Point restart;
    private final double[] values;
    private final double[] dual;
    private final double[] target;
    private final double[] work;
    private double costScale;

    public NonlinearSolver(NonlinearProblem problem) {
        super(problem.stated);
        this.problem = problem;
        newton = new NewtonSystem(problem);
        point = new Point(problem);
        trial = new Point(problem);
        direction = new Point(problem);
        restart = new Point(problem);
        values = new double[problem.rows];
        target = new double[problem.rows];
        dual = new double[problem.variables];
        work = new double[problem.variables];
    }

    @Override
    public SolverStatus solve() {
        return solveCold(true);
    }

    /** Restarting keeps a probe with the same local optimum as the solve before. */
    @Override
    public SolverStatus solveNearby() {
        point.copyFrom(restart);
        SolverStatus status = iterate(MOST_NEARBY_ITERATIONS, false);
        return status.hasSolution() ? status : solveCold(false);
    }

    private SolverStatus solveCold(boolean keepRestart) {
        for (double mu : FIRST_MUS) {
            Arrays.setAll(point.x, stated.start()::get);
            problem.evaluate(point.x, rightHandSides, values);
            point.mu = mu;
            Arrays.setAll(
                    point.slack, row -> row < problem.equalities ? 0 : Math.max(values[row], LEAST_STARTING_SLACK));
            Arrays.setAll(point.multiplier, row -> row < problem.equalities ? 0 : mu / point.slack[row]);
            SolverStatus status = iterate(MOST_ITERATIONS, keepRestart);
            if (status.hasSolution()) {
                return status;
            }
        }
        return SolverStatus.STALLED;
    }

    private SolverStatus iterate(int iterations, boolean keepRestart) {
        double size = Math.max(
                Dense.largestMagnitude(q),
                IntStream.range(0, stated.p().entries())
                        .mapToDouble(stated.p()::value)
                        .max()
                        .orElse(0));
        costScale = size > 0 ? 1 / size : 1;
        newton.reset();
        filter.reset(100 * Math.max(1, merit(point).violation()));
        double leastError = Double.POSITIVE_INFINITY;
        for (int iteration = 0, best = 0; iteration < iterations; iteration++) {
            double residual = measure();
            double error = Math.max(residual, distanceFromPath(0));
            if (error < leastError) {
                leastError = error;
                best = iteration;
                Dense.setScaled(solution, 1, point.x);
            }
            if (error <= TOLERANCE && point.mu == LAST_MU) {
                return SolverStatus.SOLVED;
            }
            if (keepRestart && point.mu >= RESTART_MU) {
                restart.copyFrom(point);
            }
            while (point.mu > LAST_MU
                    && Math.max(residual, distanceFromPath(point.mu))
                            <= Math.max(BARRIER_SLACK * point.mu, TOLERANCE)) {
                point.mu = Math.max(LAST_MU, point.mu * Math.min(0.2, Math.sqrt(point.mu)));
                filter.forget();
            }
            boolean exhausted = leastError <= REDUCED_TOLERANCE && iteration - best >= PATIENCE;
            if (exhausted || !Double.isFinite(error) || !newton.factorise(point, costScale)) {
                break;
            }
            step();
        }
        return leastError <= REDUCED_TOLERANCE ? SolverStatus.NEARLY_SOLVED : SolverStatus.STALLED;
    }

    /** Sets the constraints, their Jacobian and Jᵀm - ∇f at the point, and returns the largest residual. */
    private double measure() {
        problem.evaluate(point.x, rightHandSides, values);
        problem.differentiate(point.x, newton.jacobian, work);
        stated.p().multiply(point.x, dual);
        Arrays.setAll(dual, i -> -costScale * (dual[i] + q[i]));
        newton.addTransposed(1, point.multiplier, dual);
        double primal = IntStream.range(0, values.length)
                .mapToDouble(row -> Math.abs(values[row] - point.slack[row]))
                .max()
                .orElse(0);
        return Math.max(primal, Dense.largestMagnitude(dual) / Math.max(1, Dense.largestMagnitude(point.multiplier)));
    }

    private double distanceFromPath(double mu) {
        return IntStream.range(problem.equalities, problem.rows)
                .mapToDouble(row -> Math.abs(point.slack[row] * point.multiplier[row] - mu))
                .max()
                .orElse(0);
    }

    private void step() {
        Arrays.setAll(target, row -> (row < problem.equalities ? 0 : point.mu / point.multiplier[row]) - values[row]);
        newton.solve(point, dual, target, direction);
        // From z ds + s dz = μ - s z.
        Arrays.setAll(
                direction.slack,
                row -> row < problem.equalities
                        ? 0
                        : (point.mu - point.slack[row] * direction.multiplier[row]) / point.multiplier[row]
                                - point.slack[row]);
        double primalStep = searchLine(longestStep(point.slack, direction.slack));
        double dualStep = longestStep(point.multiplier, direction.multiplier);
        Dense.addScaled(point.x, primalStep, direction.x);
        Dense.addScaled(point.slack, primalStep, direction.slack);
        Arrays.setAll(
                point.multiplier,
                row -> point.multiplier[row]
                        + (row < problem.equalities ? primalStep : dualStep) * direction.multiplier[row]);
    }

    /** Where no step passes the filter, the shortest is taken anyway and the filter is cleared, to get off that spot. */
    private double searchLine(double longest) {
        Filter.Merit current = merit(point);
        double step = longest;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, step /= 2) {
            trial.copyFrom(point);
            Dense.addScaled(trial.x, step, direction.x);
            Dense.addScaled(trial.slack, step, direction.slack);
            Filter.Merit reached = merit(trial);
            if (filter.accepts(reached, current)) {
                filter.pass(current, reached);
                return step;
            }
        }
        filter.forget();
        return step;
    }

    private Filter.Merit merit(Point at) {
        problem.evaluate(at.x, rightHandSides, values);
        stated.p().multiply(at.x, dual);
        double violation = 0;
        double barrier = 0;
        for (int row = 0; row < values.length; row++) {
            violation += Math.abs(values[row] - at.slack[row]);
            barrier += row < problem.equalities ? 0 : StrictMath.log(at.slack[row]);
        }
        return new Filter.Merit(
                violation, costScale * (Dense.dot(at.x, dual) / 2 + Dense.dot(at.x, q)) - at.mu * barrier);
    }

    private double longestStep(double[] v, double[] dv) {
        double fraction = Math.max(0.99, 1 - point.mu);
        double step = 1;
        for (int row = problem.equalities; row < problem.rows; row++) {
            step = dv[row] < 0 ? Math.min(step, -fraction * v[row] / dv[row]) : step;
        }
        return step;
    }

    @Override
    public NonlinearSolver sibling() {
        return new NonlinearSolver(problem);
    }

    @Override
    public void follow(Solver leader) {
        super.follow(leader);
        restart.copyFrom(((NonlinearSolver) leader).restart);
    }

    @Override
    public Vector slopes(ProblemBuilder.Equality equality, List<Affine> expressions) {
        Arrays.setAll(target, row -> row == equality.row() ? 1 : 0);
        newton.solve(point, work, target, direction);
        return Vector.tabulate(
                expressions.size(),
                i -> expressions.get(i).valueAt(direction.x)
                        - expressions.get(i).offset());
    }
}
