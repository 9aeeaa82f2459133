package gridveil.network;

import gridveil.coordination.Message;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The machine that a zone runs on. It works on one request at a time, and while busy keeps only the newest. */
final class Host {
    private final long computeNanos;
    private Message.@Nullable Request waiting;
    private boolean busy;
    private int lastRound;

    Host(long computeNanos) {
        this.computeNanos = computeNanos;
    }

    /** When the zone will be done with a request that arrives now; empty if it does not start on it. */
    OptionalLong start(Message.Request request, Timeline<?> clock) {
        if (busy) {
            waiting = waiting == null || request.round() > waiting.round() ? request : waiting;
            return OptionalLong.empty();
        }
        // Repeating an answer, or ignoring an old round, takes no time.
        long due = clock.after(request.round() > lastRound ? computeNanos : 0);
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
