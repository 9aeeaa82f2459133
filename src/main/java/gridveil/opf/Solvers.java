package gridveil.opf;

import gridveil.grid.Model;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.ProblemData;
import gridveil.solver.Solver;
import gridveil.solver.conic.ConicProblem;
import gridveil.solver.conic.ConicSolver;
import gridveil.solver.nonlinear.NonlinearProblem;
import gridveil.solver.nonlinear.NonlinearSolver;
import gridveil.solver.ojalgo.OjAlgoSolver;

/** Which solver each model gets. */
public final class Solvers {
    /** Above so many variables ojAlgo's dense methods are too slow for a run. docs/performance.md has the figures. */
    private static final int LARGEST_FOR_OJALGO = 40;

    private Solvers() {}

    public static Solver of(ProblemBuilder problem, Model model) {
        return of(problem, model, ConicSolver.TOLERANCE);
    }

    /** Does the symbolic work. {@code conicTolerance} matters to the conic solver only. */
    static Solver of(ProblemBuilder problem, Model model, double conicTolerance) {
        ProblemData data = problem.data();
        return switch (model) {
            case SOC -> new ConicSolver(new ConicProblem(data), conicTolerance);
            case AC -> new NonlinearSolver(new NonlinearProblem(data));
            // Angles lie in no cone, which leaves the conic solver nothing to pivot on.
            case DC ->
                data.q().size() <= LARGEST_FOR_OJALGO
                        ? new OjAlgoSolver(data)
                        : new NonlinearSolver(new NonlinearProblem(data));
        };
    }
}
