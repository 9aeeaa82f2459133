package gridveil.solver.conic;

import gridveil.base.Vector;
import java.util.List;

/**
 * Solves one problem again and again as its linear cost and right-hand sides change, without allocating. Not
 * thread-safe: give each thread its own solver on the shared {@link ConicProblem}.
 */
public final class ConicSolver {
    public static final double TOLERANCE = 1e-9;
    public static final double REDUCED_TOLERANCE = 1e-6;

    /** A restart point is the last iterate with this much error left: close, but with room to move. */
    private static final double RESTART_ERROR = 1e-3;

    private static final int MOST_ITERATIONS = 200;

    /** Once nearly solved, so many iterations without a better point mean that rounding has taken over. */
    private static final int PATIENCE = 3;

    private final ConicProblem problem;
    private final ScaledData data;
    private final Residuals residuals;
    private final PredictorCorrector method;
    private final Iterate point;
    private final Iterate restart;
    private final double[] solution;
    private final double[] multipliers;
    private boolean canRestart;
    private double objective;
    private int iterations;

    public ConicSolver(ConicProblem problem) {
        this.problem = problem;
        data = new ScaledData(problem);
        residuals = new Residuals(problem, data);
        method = new PredictorCorrector(problem, data);
        point = new Iterate(problem);
        restart = new Iterate(problem);
        solution = new double[problem.variables];
        multipliers = new double[problem.rows];
    }

    /** Returns to the cost that the problem was built with. */
    public void resetCost() {
        data.resetCost();
        canRestart = false;
    }

    public void addCost(double factor, Affine expression) {
        data.addCost(factor, expression);
        canRestart = false;
    }

    /** Requires the equality's expression to equal {@code value} in place of zero. */
    public void setRightHandSide(ProblemBuilder.Equality equality, double value) {
        data.setRightHandSide(equality.row(), value);
    }

    /** Solves from scratch. The result depends on the current data alone, not on earlier solves. */
    public SolverStatus solve() {
        SolverStatus status = solveCold(true);
        canRestart = status.hasSolution();
        return status;
    }

    /**
     * Solves after a small change of right-hand sides, from an iterate that the last {@link #solve} passed
     * through. With no change it retraces that solve exactly, so the two pick alike among equal minimisers.
     */
    public SolverStatus solveNearby() {
        if (canRestart) {
            point.copyFrom(restart);
            SolverStatus status = iterate(false);
            if (status != SolverStatus.STALLED) {
                return status;
            }
        }
        return solveCold(false);
    }

    /** Makes {@link #solveNearby} give what it would on another solver of the same problem, which is only read. */
    public void follow(ConicSolver leader) {
        data.copyFrom(leader.data);
        restart.copyFrom(leader.restart);
        canRestart = leader.canRestart;
    }

    /** How expressions move per unit of an equality's right-hand side, to first order, at the last solution. */
    public Vector slopes(ProblemBuilder.Equality equality, List<Affine> expressions) {
        double[] dx = method.response(equality.row());
        for (int i = 0; i < dx.length; i++) {
            dx[i] *= problem.columnScale[i] * problem.rowScale[equality.row()];
        }
        return Vector.tabulate(
                expressions.size(),
                i -> expressions.get(i).valueAt(dx) - expressions.get(i).offset());
    }

    private SolverStatus solveCold(boolean keepRestart) {
        data.scaleCost();
        method.start(point);
        if (keepRestart) {
            restart.copyFrom(point);
        }
        return iterate(keepRestart);
    }

    private SolverStatus iterate(boolean keepRestart) {
        double leastError = Double.POSITIVE_INFINITY;
        int bestIteration = 0;
        for (iterations = 0; iterations < MOST_ITERATIONS; iterations++) {
            residuals.measure(point);
            if (residuals.error < leastError) {
                leastError = residuals.error;
                bestIteration = iterations;
                keepSolution();
            }
            if (leastError <= TOLERANCE) {
                return SolverStatus.SOLVED;
            }
            if (residuals.provesInfeasible(point)) {
                return SolverStatus.INFEASIBLE;
            }
            if (residuals.provesUnbounded(point)) {
                return SolverStatus.UNBOUNDED;
            }
            if (keepRestart && leastError >= RESTART_ERROR) {
                restart.copyFrom(point);
            }
            boolean exhausted = leastError <= REDUCED_TOLERANCE && iterations - bestIteration >= PATIENCE;
            if (exhausted || !method.step(point, residuals)) {
                break;
            }
        }
        return leastError <= REDUCED_TOLERANCE ? SolverStatus.NEARLY_SOLVED : SolverStatus.STALLED;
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

    /** The optimal cost. Like {@link #value}, it means something only if the last status had a solution. */
    public double objective() {
        return objective;
    }

    public double value(Affine expression) {
        return expression.valueAt(solution);
    }

    public Vector values(List<Affine> expressions) {
        return Vector.tabulate(expressions.size(), i -> value(expressions.get(i)));
    }

    int iterations() {
        return iterations;
    }

    Vector multipliers() {
        return Vector.of(multipliers);
    }
}
