package gridveil.spi.link;

import gridveil.base.Draws;
import gridveil.spi.Extension;
import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;

/** A duration in nanoseconds, fixed or drawn: of a message on a link, or of a zone's solve. */
public interface Delay {
    /** Where a heavy tail is cut off: a year. */
    long LONGEST = Duration.ofDays(365).toNanos();

    /** Chosen by {@code distribution}. Unlike other kinds, it is made only when chosen, and takes no defaults. */
    interface Provider extends Extension<Delay> {
        List<String> parameters();
    }

    /** The duration of the n-th message or round of whoever owns the streams, which are numbered likewise. */
    long nanos(LongFunction<Draws> streams, long n);

    long medianNanos();

    static long capped(double nanos) {
        return Math.min(Math.round(nanos), LONGEST);
    }
}
