package gridveil.network;

import gridveil.base.Draws;
import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;

/** A duration in nanoseconds, fixed or drawn. */
public sealed interface Delay {
    /** Where a heavy tail is cut off: a year. */
    long LONGEST = Duration.ofDays(365).toNanos();

    /** The duration of the n-th message or round of whoever owns the streams, which are numbered likewise. */
    long nanos(LongFunction<Draws> streams, long n);

    private static long capped(double nanos) {
        return Math.min(Math.round(nanos), LONGEST);
    }

    record Fixed(long always) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return always;
        }
    }

    record Uniform(long min, long max) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return min + capped((double) (max - min) * streams.apply(n).uniform());
        }
    }

    /** {@code mean} is that of the whole duration, {@code min} included. */
    record Exponential(long min, long mean) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return capped(
                    (double) min + (double) (mean - min) * streams.apply(n).exponential());
        }
    }

    record Lognormal(long median, double sigma) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return capped(
                    (double) median * StrictMath.exp(sigma * streams.apply(n).normal()));
        }
    }

    /** P(duration > t) = (min / t)^shape */
    record Pareto(long min, double shape) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return capped((double) min * StrictMath.exp(streams.apply(n).exponential() / shape));
        }
    }

    /** Played in order and round again, which keeps its bursts. Each owner starts at a place of its own. */
    record Trace(List<Long> recorded) implements Delay {
        public Trace {
            recorded = List.copyOf(recorded);
        }

        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return recorded.get((int) ((streams.apply(0).below(recorded.size()) + n) % recorded.size()));
        }
    }
}
