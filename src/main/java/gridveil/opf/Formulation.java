package gridveil.opf;

import gridveil.base.Vector;
import gridveil.grid.BusPair;
import gridveil.grid.Grid;
import gridveil.grid.SharedQuantity;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import java.util.List;
import java.util.OptionalDouble;

/** One model's variables and constraints for the buses and branches of a grid. */
sealed interface Formulation permits ProductSpace, DcFormulation {
    static Formulation of(ProblemBuilder problem, Grid grid, CurrentScale scale) {
        return switch (grid.model()) {
            case SOC -> new SocFormulation(problem, grid, scale);
            case AC -> new AcFormulation(problem, grid, scale);
            case DC -> new DcFormulation(problem, grid);
        };
    }

    BranchFlows flows(int branchRow);

    Affine squaredVoltage(int bus);

    /** A bus's voltage angle at a solution, in radians; empty if the model has none. */
    OptionalDouble angle(int bus, Solver solver);

    /** The variables of a joined pair of buses that belong in a local solution. */
    List<Affine> ofPair(BusPair pair);

    /** A shared quantity that is no flow. */
    Affine ofPair(SharedQuantity.Kind kind, BusPair pair);

    /** Lets a solver of local optima set out from near these values of the shared quantities. */
    default void startNear(Vector shared, Solver solver) {}

    default Affine quantity(SharedQuantity shared) {
        return switch (shared.kind()) {
            case PF -> flows(shared.branch()).pf();
            case QF -> flows(shared.branch()).qf();
            case PT -> flows(shared.branch()).pt();
            case QT -> flows(shared.branch()).qt();
            default -> ofPair(shared.kind(), shared.pair());
        };
    }
}
