package gridveil.spi;

import java.util.OptionalDouble;

/** All that the aggregator is told. The optimum depends on the demands, so it is there only if {@link Algorithm#needsOptimum}. */
public record AggregatorView(PublicView publicView, OptionalDouble optimum) {}
