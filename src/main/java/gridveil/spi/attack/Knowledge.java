package gridveil.spi.attack;

import gridveil.base.ParallelFor;
import gridveil.grid.Grid;
import gridveil.spi.PublicView;
import gridveil.spi.Randomness;
import java.util.List;

/**
 * What an adversary knows of one zone, and what it has to work with. It holds neither the targets' demands nor any noise.
 *
 * @param zone the zone's index, from 0
 * @param assumedGrid the zone with no active demand at the targets, and all else as wrong as the scenario says
 * @param targets those in this zone, which are unknown together
 * @param publicView what everyone knows
 * @param model solves the assumed grid
 * @param random the adversary's own streams
 * @param parallel threads that may help it
 */
public record Knowledge(
        int zone,
        Grid assumedGrid,
        List<Target> targets,
        PublicView publicView,
        ZoneModel model,
        Randomness random,
        ParallelFor parallel) {
    /** Copies the list. */
    public Knowledge {
        targets = List.copyOf(targets);
    }
}
