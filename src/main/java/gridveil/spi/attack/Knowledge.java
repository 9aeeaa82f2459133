package gridveil.spi.attack;

import gridveil.grid.Grid;
import gridveil.spi.PublicView;
import java.util.List;

/**
 * What an adversary knows of one zone. It holds neither the targets' demands nor any noise stream.
 *
 * @param zone the zone's index, from 0
 * @param assumedGrid the zone with no active demand at the targets, and all else as wrong as the scenario says
 * @param targets those in this zone, which are unknown together
 * @param publicView what everyone knows
 */
public record Knowledge(int zone, Grid assumedGrid, List<Target> targets, PublicView publicView) {
    /** Copies the list. */
    public Knowledge {
        targets = List.copyOf(targets);
    }
}
