package gridveil.spi.link;

import gridveil.base.Draws;
import gridveil.spi.Extension;
import java.time.Duration;
import java.util.function.LongFunction;

/** A duration in nanoseconds, fixed or drawn: of a message on a link, or of a zone's solve. */
public interface Delay {
    /** Where a heavy tail is cut off: a year. */
    long LONGEST = Duration.ofDays(365).toNanos();

    /** Chosen by {@code distribution}. It is made only when chosen. */
    interface Provider extends Extension<Delay> {}

    /** The duration of the n-th message or round of whoever owns the streams, which are numbered likewise. */
    long nanos(LongFunction<Draws> streams, long n);

    /** A typical duration, by which Gridveil warns of a timeout that is too short. */
    long medianNanos();

    /** Rounds a duration, and cuts it off at {@link #LONGEST}. */
    static long capped(double nanos) {
        return Math.min(Math.round(nanos), LONGEST);
    }
}
