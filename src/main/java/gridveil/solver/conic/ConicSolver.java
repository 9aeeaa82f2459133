package gridveil.solver.conic;

import gridveil.base.Vector;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import gridveil.solver.SolverStatus;
import java.util.List;

/** Finds the optimum or a certificate that there is none. Solving again allocates nothing. */
public final class ConicSolver implements Solver {
    public static final double TOLERANCE = 1e-9;
    public static final double REDUCED_TOLERANCE = 1e-6;

    /** A restart point is the last iterate with this much error left: close, but with room to move. */
    private static final double RESTART_ERROR = 2e-5;

    private static final int MOST_ITERATIONS = 200;

    /** A warm start that needs more was not near, or has no solution, and a cold solve settles which. */
    private static final int MOST_NEARBY_ITERATIONS = 20;

    /** Once nearly solved, so many iterations without a better point mean that rounding has taken over. */
    private static final int PATIENCE = 3;

    private enum Start {
        /** Cold, and leaving a restart point for later solves. */
        BASE,
        COLD,
        NEARBY
    }

    private final ConicProblem problem;
    private final double tolerance;
    private final ScaledData data;
    private final Residuals residuals;
    private final PredictorCorrector method;
    private final Iterate point;
    private final Iterate restart;
    private final double[] solution;
    private final double[] multipliers;
    private boolean canRestart;

    /** After a solve that rounding stopped, the last factorisation belongs to no good point. */
    private boolean factorIsSpoilt;

    private double objective;

    public ConicSolver(ConicProblem problem) {
        this(problem, TOLERANCE);
    }

    /** {@code tolerance} is on the relative residuals and gap. */
    public ConicSolver(ConicProblem problem, double tolerance) {
        this.tolerance = tolerance;
        this.problem = problem;
        data = new ScaledData(problem);
        residuals = new Residuals(problem, data);
        method = new PredictorCorrector(problem, data);
        point = new Iterate(problem);
        restart = new Iterate(problem);
        solution = new double[problem.variables];
        multipliers = new double[problem.rows];
    }

    @Override
    public void resetCost() {
        data.resetCost();
        canRestart = false;
    }

    @Override
    public void addCost(double factor, Affine expression) {
        data.addCost(factor, expression);
        canRestart = false;
    }

    @Override
    public void setRightHandSide(ProblemBuilder.Equality equality, double value) {
        data.setRightHandSide(equality.row(), value);
    }

    @Override
    public SolverStatus solve() {
        SolverStatus status = solveCold(Start.BASE);
        canRestart = status.hasSolution();
        factorIsSpoilt = status != SolverStatus.SOLVED;
        return status;
    }

    /** Restarts from near the end of the last solve, so that the two pick alike among equal minimisers. */
    @Override
    public SolverStatus solveNearby() {
        if (canRestart) {
            point.copyFrom(restart);
            SolverStatus status = iterate(Start.NEARBY);
            if (status.hasSolution()) {
                return status;
            }
        }
        return solveCold(Start.COLD);
    }

    @Override
    public Solver sibling() {
        return new ConicSolver(problem);
    }

    @Override
    public void follow(Solver other) {
        ConicSolver leader = (ConicSolver) other;
        data.copyFrom(leader.data);
        restart.copyFrom(leader.restart);
        canRestart = leader.canRestart;
    }

    @Override
    public Vector slopes(ProblemBuilder.Equality equality, List<Affine> expressions) {
        if (factorIsSpoilt) {
            factorIsSpoilt = !method.factoriseAt(restart);
        }
        double[] dx = method.response(equality.row());
        for (int i = 0; i < dx.length; i++) {
            dx[i] *= problem.columnScale[i] * problem.rowScale[equality.row()];
        }
        return Vector.tabulate(
                expressions.size(),
                i -> expressions.get(i).valueAt(dx) - expressions.get(i).offset());
    }

    private SolverStatus solveCold(Start start) {
        data.scaleCost();
        method.start(point);
        if (start == Start.BASE) {
            restart.copyFrom(point);
        }
        return iterate(start);
    }

    private SolverStatus iterate(Start start) {
        boolean nearby = start == Start.NEARBY;
        double leastError = Double.POSITIVE_INFINITY;
        int bestIteration = 0;
        boolean nearlyInfeasible = false;
        for (int iterations = 0; iterations < (nearby ? MOST_NEARBY_ITERATIONS : MOST_ITERATIONS); iterations++) {
            residuals.measure(point);
            if (residuals.error < leastError) {
                leastError = residuals.error;
                bestIteration = iterations;
                keepSolution();
            }
            if (leastError <= tolerance) {
                return SolverStatus.SOLVED;
            }
            if (residuals.provesInfeasible(point)) {
                return SolverStatus.INFEASIBLE;
            }
            nearlyInfeasible |= residuals.provesInfeasible(point, REDUCED_TOLERANCE);
            if (residuals.provesUnbounded(point)) {
                return SolverStatus.UNBOUNDED;
            }
            if (start == Start.BASE && leastError >= RESTART_ERROR) {
                restart.copyFrom(point);
            }
            boolean exhausted = leastError <= REDUCED_TOLERANCE && iterations - bestIteration >= PATIENCE;
            if (exhausted || !method.step(point, residuals, nearby)) {
                break;
            }
        }
        // A warm start that fell far short has a cold one to fall back on.
        if (leastError <= (nearby ? 10 * tolerance : REDUCED_TOLERANCE)) {
            return SolverStatus.NEARLY_SOLVED;
        }
        return nearlyInfeasible ? SolverStatus.INFEASIBLE : SolverStatus.STALLED;
    }

    private void keepSolution() {
        objective = residuals.objective;
        double ofX = 1 / point.tau;
        for (int i = 0; i < solution.length; i++) {
            solution[i] = point.x[i] * problem.columnScale[i] * ofX;
        }
        double ofZ = ofX / data.costScale;
        for (int row = 0; row < multipliers.length; row++) {
            multipliers[row] = point.z[row] * problem.rowScale[row] * ofZ;
        }
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public double value(Affine expression) {
        return expression.valueAt(solution);
    }

    Vector multipliers() {
        return Vector.of(multipliers);
    }
}
