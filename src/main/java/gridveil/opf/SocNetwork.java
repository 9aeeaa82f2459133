package gridveil.opf;

import gridveil.grid.Branch;
import gridveil.grid.Grid;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;

/** The second-order cone relaxation: (2l) of the paper, wr² + wi² ≤ wa wb. */
final class SocNetwork extends ProductSpace {

    SocNetwork(ProblemBuilder problem, Grid grid) {
        super(problem, grid);
        for (Span span : spans()) {
            // With d = (wa - wb) / 2 the cone reads (k d)² + v² ≤ l (m - l / 4k²).
            Affine rest = span.m().plus(-1 / (4 * span.k() * span.k()), span.l());
            problem.requireNormAtMost(
                    rest.plus(span.l()),
                    rest.minus(span.l()),
                    span.wa().minus(span.wb()).times(span.k()),
                    span.v().times(2));
        }
        // Half a turn from one limit could cut off angles that a wide other limit allows, and a relaxation must not.
        for (Branch branch : grid.branches()) {
            if (branch.angleDegrees().min() > -90 && branch.angleDegrees().max() < 90) {
                limitAngleBelow(branch);
                limitAngleAbove(branch);
            }
        }
    }
}
