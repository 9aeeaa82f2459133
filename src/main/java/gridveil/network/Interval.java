package gridveil.network;

import java.util.List;

/** A stretch of virtual time that includes its start and not its end. */
public record Interval(long fromNanos, long untilNanos) {
    static boolean anyTouches(List<Interval> intervals, long first, long last) {
        return !intervals.isEmpty() && intervals.stream().anyMatch(interval -> interval.touches(first, last));
    }

    /** Whether it holds any moment from {@code first} to {@code last}. */
    boolean touches(long first, long last) {
        return fromNanos <= last && first < untilNanos;
    }
}
