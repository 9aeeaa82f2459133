package gridveil.opf;

import gridveil.base.Draws;
import gridveil.grid.Grid;
import java.util.function.IntFunction;

/**
 * What a zone keeps to itself.
 *
 * @param grid its own part, with the demands that it works with
 * @param noise its own stream for each round. It holds no seed, so it can draw no other party's
 */
public record ZoneData(Grid grid, IntFunction<Draws> noise) {}
