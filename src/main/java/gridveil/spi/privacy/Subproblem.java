package gridveil.spi.privacy;

import gridveil.base.Vector;
import gridveil.grid.Grid;
import java.util.List;
import java.util.Optional;

/** A zone's subproblem just after a solve, as a mechanism may examine it. */
public interface Subproblem {
    /** A change of one bus's active demand. */
    record Probe(int bus, double extraMw) {}

    /** The dual value and the shared quantities at a probe. */
    record Probed(double value, Vector shared) {}

    /** The zone with its demands as they stand now. */
    Grid zone();

    /** Solves the last objective again with each change in turn. A result is empty if there is no solution. */
    List<Optional<Probed>> probe(List<Probe> probes);

    /** How the shared quantities move per MW of a bus's demand, to first order. */
    Vector slopes(int bus);
}
