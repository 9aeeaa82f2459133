package gridveil.opf;

import gridveil.grid.Grid;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import java.util.OptionalDouble;

/** The second-order cone relaxation: (2l) of the paper, wr² + wi² ≤ wa wb. */
final class SocFormulation extends ProductSpace {

    SocFormulation(ProblemBuilder problem, Grid grid, CurrentScale scale) {
        super(problem, grid, scale);
        for (Span span : spans()) {
            // With d = (wa - wb) / 2 the cone reads (k d)² + v² ≤ l (m - l / 4k²).
            Affine rest = span.m().plus(-1 / (4 * span.k() * span.k()), span.l());
            problem.requireNormAtMost(
                    rest.plus(span.l()),
                    rest.minus(span.l()),
                    span.wa().minus(span.wb()).times(span.k()),
                    span.v().times(2));
        }
        grid.branches().forEach(this::limitAngle);
    }

    /** The relaxed products need not be those of any voltages. */
    @Override
    public OptionalDouble angle(int bus, Solver solver) {
        return OptionalDouble.empty();
    }
}
