package gridveil.coordination;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one event makes the aggregator do.
 *
 * @param timers those to set; setting a timer cancels its earlier setting
 * @param closed the round that the event closed, which precedes the sends
 */
public record Reaction(
        List<Send> sends,
        List<Timer> timers,
        @Nullable ClosedRound closed,
        @Nullable Ending ending) {
    static final Reaction NONE = new Reaction(List.of(), List.of(), null, null);

    public record Send(int zone, Message.Request request) {}

    public record Timer(int id, long afterNanos) {}

    public Reaction {
        sends = List.copyOf(sends);
        timers = List.copyOf(timers);
    }

    static Reaction end(@Nullable ClosedRound closed, Ending ending) {
        return new Reaction(List.of(), List.of(), closed, ending);
    }
}
