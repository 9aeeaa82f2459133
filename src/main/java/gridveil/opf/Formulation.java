package gridveil.opf;

import gridveil.grid.BusPair;
import gridveil.grid.Grid;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import java.util.List;

/** One model's variables and constraints for the buses and branches of a grid. */
sealed interface Formulation permits ProductSpace, DcNetwork {
    static Formulation of(ProblemBuilder problem, Grid grid) {
        return switch (grid.model()) {
            case SOC -> new SocNetwork(problem, grid);
            case AC -> new AcNetwork(problem, grid);
            case DC -> new DcNetwork(problem, grid);
        };
    }

    BranchFlows flows(int branchRow);

    Affine squaredVoltage(int bus);

    /** The variables of a joined pair of buses that belong in a local solution. */
    List<Affine> ofPair(BusPair pair);

    /** A shared quantity that is no flow. */
    Affine ofPair(SharedQuantity.Kind kind, BusPair pair);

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
