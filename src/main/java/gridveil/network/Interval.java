package gridveil.network;

/** A stretch of virtual time that includes its start and not its end. */
public record Interval(long fromNanos, long untilNanos) {
    /** Whether it holds any moment from {@code first} to {@code last}. */
    boolean touches(long first, long last) {
        return fromNanos <= last && first < untilNanos;
    }
}
