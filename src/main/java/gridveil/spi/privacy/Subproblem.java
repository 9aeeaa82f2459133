package gridveil.spi.privacy;

import gridveil.base.Vector;
import gridveil.grid.Grid;
import java.util.List;
import java.util.Optional;

/** A zone's subproblem just after a solve, as a mechanism may examine it. */
public interface Subproblem {
    /**
     * The optimum after a change of demand.
     *
     * @param value the zone's dual value, in $/h
     * @param shared its shared quantities, per unit
     */
    record Probed(double value, Vector shared) {}

    /** The zone with its demands as they stand now. */
    Grid zone();

    /** Solves the last objective again with each change in turn. A result is empty if there is no solution. */
    List<Optional<Probed>> probe(List<DemandChange> changes);

    /**
     * How far the shared quantities move with each change in turn, as {@link #probe} would find to within about 1%, and
     * several times as fast. A result is empty if there is no solution.
     */
    List<Optional<Vector>> moves(List<DemandChange> changes);

    /** How far the shared quantities move with a change, to first order. */
    Vector linearMove(DemandChange change);
}
