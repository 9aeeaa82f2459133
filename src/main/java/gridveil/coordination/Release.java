package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.ZoneSolution;

/** A zone's optimum as it was sent, and as the zone really found it. */
public record Release(Vector shared, ZoneSolution exact, int solves, int probesPulledBack) {}
