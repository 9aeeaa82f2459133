package gridveil.network;

import gridveil.base.Draws;
import gridveil.spi.link.Delay;
import java.util.function.LongFunction;

/** A duration that is given as one value. */
public record FixedDelay(long medianNanos) implements Delay {
    @Override
    public long nanos(LongFunction<Draws> streams, long n) {
        return medianNanos;
    }
}
