package gridveil.spi.attack;

import gridveil.grid.Grid;
import gridveil.grid.Range;
import gridveil.spi.PublicView;
import java.util.List;

/**
 * What an adversary knows of one zone. It holds neither the targets' demands nor any noise stream.
 *
 * @param assumedGrid the zone with no active demand at the targets, and all else as wrong as the scenario says
 */
public record Knowledge(int zone, Grid assumedGrid, List<Integer> targets, Range priorMw, PublicView publicView) {
    public Knowledge {
        targets = List.copyOf(targets);
    }

    /** What it would say of any target without seeing a message. */
    public double blindGuessMw() {
        return (priorMw.min() + priorMw.max()) / 2;
    }
}
