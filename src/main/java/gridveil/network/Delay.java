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

    long medianNanos();

    private static long capped(double nanos) {
        return Math.min(Math.round(nanos), LONGEST);
    }

    record Fixed(long always) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return always;
        }

        @Override
        public long medianNanos() {
            return always;
        }
    }

    record Uniform(long min, long max) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return min + capped((double) (max - min) * streams.apply(n).uniform());
        }

        @Override
        public long medianNanos() {
            return min + (max - min) / 2;
        }
    }

    /** {@code mean} is that of the whole duration, {@code min} included. */
    record Exponential(long min, long mean) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return capped(
                    (double) min + (double) (mean - min) * streams.apply(n).exponential());
        }

        @Override
        public long medianNanos() {
            return capped((double) min + (double) (mean - min) * StrictMath.log(2));
        }
    }

    record Lognormal(long median, double sigma) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return capped(
                    (double) median * StrictMath.exp(sigma * streams.apply(n).normal()));
        }

        @Override
        public long medianNanos() {
            return median;
        }
    }

    /** P(duration > t) = (min / t)^shape */
    record Pareto(long min, double shape) implements Delay {
        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            return capped((double) min * StrictMath.exp(streams.apply(n).exponential() / shape));
        }

        @Override
        public long medianNanos() {
            return capped((double) min * StrictMath.pow(2, 1 / shape));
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

        @Override
        public long medianNanos() {
            return recorded.stream()
                    .mapToLong(Long::longValue)
                    .sorted()
                    .skip(recorded.size() / 2)
                    .findFirst()
                    .orElseThrow();
        }
    }
}
