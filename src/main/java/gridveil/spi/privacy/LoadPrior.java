package gridveil.spi.privacy;

import gridveil.grid.Range;

/**
 * A belief about one load: the logarithm of its size is normal, and its sign is known.
 *
 * @param median in MW, with the load's sign
 * @param deviation the standard deviation of the logarithm
 */
public record LoadPrior(double median, double deviation) {
    /** The loads within so many deviations of the median. */
    public Range within(double deviations) {
        double factor = StrictMath.exp(deviations * deviation);
        return new Range(Math.min(median / factor, median * factor), Math.max(median / factor, median * factor));
    }
}
