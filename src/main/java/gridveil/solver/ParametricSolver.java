package gridveil.solver;

import gridveil.base.Vector;
import gridveil.solver.nearby.SmoothProblem;
import java.util.List;

/** A solver that can also tell what becomes of its optimum when right-hand sides change a little. */
public interface ParametricSolver extends Solver {
    /** Solves after such a change. The result depends on the data and the last {@link #solve}. */
    SolverStatus solveNearby();

    /** Another solver of the same problem, for another thread. */
    ParametricSolver sibling();

    /** Makes {@link #solveNearby} give what it would on a sibling, which is only read. */
    void follow(ParametricSolver leader);

    /** The solution that this solver {@link #follow}s, as a smooth problem with a factorisation of its own. */
    SmoothProblem smooth();

    /** How expressions move per unit of an equality's right-hand side, to first order, at the last solution. */
    Vector slopes(ProblemBuilder.Equality equality, List<Affine> expressions);
}
