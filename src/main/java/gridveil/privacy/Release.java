package gridveil.privacy;

import gridveil.base.Vector;
import gridveil.opf.ZoneSolution;

/**
 * One optimum of a zone, made fit to send.
 *
 * @param shared the shared quantities with their noise
 * @param exact what the zone really found
 */
public record Release(Vector shared, ZoneSolution exact, int solves, int probesPulledBack) {}
