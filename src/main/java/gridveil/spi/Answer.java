package gridveil.spi;

import gridveil.base.Vector;
import java.util.OptionalDouble;

/**
 * A zone's optimum of one objective, fit to send.
 *
 * @param shared the shared quantities, with the privacy mechanism's noise
 * @param dualValue without noise, and only where the algorithm says that it sends it
 */
public record Answer(int round, Objective objective, Vector shared, OptionalDouble dualValue) {}
