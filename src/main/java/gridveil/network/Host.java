package gridveil.network;

import gridveil.base.Draws;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The machine that a zone runs on. It works on one job at a time, and while busy keeps only the newest. A crash takes
 * both with it. The solver is never handed a job that a crash will cut short, so all that it holds is what it would
 * have on disk: its last answer.
 */
final class Host {
    /** Late requests seldom come so many in a row and in order. It means that the highest round was forged. */
    private static final int OLD_ROUNDS_TO_GO_BACK = 5;

    private final NetworkConditions.OfHost conditions;
    private final LongFunction<Draws> computeTimes;
    private @Nullable Job waiting;
    private boolean busy;
    private long doomedUntil;
    private int lastRound;
    private int lastIgnored;
    private int ignoredInOrder;

    Host(NetworkConditions.OfHost conditions, LongFunction<Draws> computeTimes) {
        this.conditions = conditions;
        this.computeTimes = computeTimes;
    }

    /** When the machine will be done with a job that it gets now; empty if it does not start on it, or never ends. */
    OptionalLong start(Job job, EventQueue<?> clock) {
        if (clock.now() < doomedUntil) {
            return OptionalLong.empty();
        }
        if (busy) {
            waiting = waiting == null || job.round() > waiting.round() ? job : waiting;
            return OptionalLong.empty();
        }
        if (ignores(job.round())) {
            return OptionalLong.empty();
        }
        // Repeating an answer takes no time.
        long due = clock.after(job.round() != lastRound ? conditions.compute().nanos(computeTimes, job.round()) : 0);
        OptionalLong crash = conditions.crashes().stream()
                .filter(down -> down.touches(clock.now(), due))
                .mapToLong(Interval::fromNanos)
                .min();
        if (crash.isPresent()) {
            doomedUntil = crash.getAsLong();
            return OptionalLong.empty();
        }
        lastRound = job.round();
        ignoredInOrder = 0;
        busy = true;
        return OptionalLong.of(due);
    }

    private boolean ignores(int round) {
        if (round >= lastRound) {
            return false;
        }
        ignoredInOrder = round >= lastIgnored ? ignoredInOrder + 1 : 1;
        lastIgnored = round;
        return ignoredInOrder < OLD_ROUNDS_TO_GO_BACK;
    }

    /** Frees the machine, and returns the job that waited for it. */
    Optional<Job> finish() {
        Optional<Job> next = Optional.ofNullable(waiting);
        waiting = null;
        busy = false;
        return next;
    }
}
