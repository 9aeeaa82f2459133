package gridveil.spi;

/**
 * All that a zone's node is told. It reaches its demands only through {@link Context#solve}, and so through the mechanism.
 *
 * @param zone its index, from 0
 * @param publicView what everyone knows
 * @param random its own streams
 */
public record ZoneView(int zone, PublicView publicView, Randomness random) {}
