package gridveil.solver.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Quadratic;
import gridveil.solver.Solver;
import gridveil.solver.SolverStatus;
import org.junit.jupiter.api.Test;

/** Small problems from the literature, each of which defeats a simpler method. */
class NonlinearSolverTest {
    private final ProblemBuilder problem = new ProblemBuilder();

    private Affine variable(double lower, double start) {
        Affine variable = problem.variable(lower, Double.POSITIVE_INFINITY);
        problem.startAt(variable, start);
        return variable;
    }

    private Solver solver() {
        return new NonlinearSolver(new NonlinearProblem(problem.data()));
    }

    private Solver solved() {
        Solver solver = solver();
        assertThat(solver.solve()).isEqualTo(SolverStatus.SOLVED);
        return solver;
    }

    /** Wächter and Biegler (2000): from here, steps that satisfy the linearised constraints never become feasible. */
    @Test
    void restoresFeasibilityWhereNewtonStepsJam() {
        Affine x = variable(Double.NEGATIVE_INFINITY, -2);
        problem.requireZero(Quadratic.of(variable(0, 3).times(-1).plus(-1)).plus(x, x));
        problem.requireZero(x.minus(variable(0, 1)).plus(-0.5));
        problem.addCost(x);

        assertThat(solved().value(x)).isCloseTo(1, within(1e-7));
    }

    /** The Maratos effect: full steps towards (1, 0) raise both the cost and the violation. */
    @Test
    void followsACurvedConstraint() {
        Affine x = variable(Double.NEGATIVE_INFINITY, Math.cos(2.5));
        Affine y = variable(Double.NEGATIVE_INFINITY, Math.sin(2.5));
        problem.requireZero(Quadratic.of(Affine.constant(-1)).plus(x, x).plus(y, y));
        problem.addSquaredCost(2, x);
        problem.addSquaredCost(2, y);
        problem.addCost(x.times(-1));

        assertThat(solved().value(x)).isCloseTo(1, within(1e-7));
    }

    @Test
    void aDearVariableThatStaysAtZeroDoesNotBlurTheOptimum() {
        Affine cheap = variable(0, 1);
        Affine middling = variable(0, 1);
        Affine dear = variable(0, 1);
        ProblemBuilder.Equality balance =
                problem.requireZero(cheap.plus(middling).plus(dear).plus(-1));
        problem.addCost(cheap.times(0.01).plus(0.011, middling).plus(1e4, dear));
        Solver solver = solved();

        assertThat(solver.objective()).isCloseTo(0.01, withinPercentage(1e-2));
        assertThat(solver.marginalCost(balance)).isCloseTo(0.01, withinPercentage(0.1));
    }

    @Test
    void claimsNoSolutionWhereThereIsNone() {
        Affine x = variable(2, 3);
        problem.requireZero(Quadratic.of(Affine.constant(-1)).plus(x, x));

        assertThat(solver().solve()).isEqualTo(SolverStatus.STALLED);
    }
}
