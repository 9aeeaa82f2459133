package gridveil.network;

import gridveil.base.Draws;
import gridveil.coordination.Message;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The machine that a zone runs on. It works on one request at a time, and while busy keeps only the newest. A crash
 * takes both with it. The zone itself is never handed work that a crash will cut short, so all that it holds is
 * what it would have on disk: its last answer.
 */
final class Host {
    private final ZoneConditions conditions;
    private final LongFunction<Draws> computeTimes;
    private Message.@Nullable Request waiting;
    private boolean busy;
    private long doomedUntil;
    private int lastRound;

    Host(ZoneConditions conditions, LongFunction<Draws> computeTimes) {
        this.conditions = conditions;
        this.computeTimes = computeTimes;
    }

    /** When the zone will be done with a request that arrives now; empty if it does not start on it, or never ends. */
    OptionalLong start(Message.Request request, EventQueue<?> clock) {
        if (clock.now() < doomedUntil) {
            return OptionalLong.empty();
        }
        if (busy) {
            waiting = waiting == null || request.round() > waiting.round() ? request : waiting;
            return OptionalLong.empty();
        }
        // Repeating an answer, or ignoring an old round, takes no time.
        long due = clock.after(
                request.round() > lastRound ? conditions.compute().nanos(computeTimes, request.round()) : 0);
        OptionalLong crash = conditions.crashes().stream()
                .filter(down -> down.touches(clock.now(), due))
                .mapToLong(Interval::fromNanos)
                .min();
        if (crash.isPresent()) {
            doomedUntil = crash.getAsLong();
            return OptionalLong.empty();
        }
        lastRound = Math.max(lastRound, request.round());
        busy = true;
        return OptionalLong.of(due);
    }

    /** Frees the machine, and returns the request that waited for it. */
    Optional<Message.Request> finish() {
        Optional<Message.Request> next = Optional.ofNullable(waiting);
        waiting = null;
        busy = false;
        return next;
    }
}
