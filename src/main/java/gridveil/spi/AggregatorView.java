package gridveil.spi;

import java.util.OptionalDouble;

/**
 * All that the aggregator is told.
 *
 * @param publicView what everyone knows
 * @param optimum in $/h. It depends on the demands, so it is there only if {@link Algorithm#needsOptimum}
 * @param random its own streams
 */
public record AggregatorView(PublicView publicView, OptionalDouble optimum, Randomness random) {}
