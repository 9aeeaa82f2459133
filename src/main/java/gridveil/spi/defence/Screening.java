package gridveil.spi.defence;

import gridveil.spi.Answer;
import gridveil.spi.Context;
import gridveil.spi.PublicView;
import java.util.List;
import java.util.stream.IntStream;

/** One receiver's screens on one zone. They know the public view and that zone's answers, and nothing else. */
public final class Screening {
    private final Defence defence;
    private final List<Screen.Inspector> inspectors;

    /** Starts each of the scenario's screens on that zone. */
    public Screening(int zone, PublicView view) {
        defence = view.defence();
        double share =
                defence.falseAlarmChance() / Math.max(1, defence.screens().size());
        inspectors = defence.screens().stream()
                .map(named -> named.screen().watch(zone, view, share))
                .toList();
    }

    /** Raises an alarm if a screen fails the answer, and returns whether to use it. It must be the zone's whole answer. */
    public boolean admits(Answer answer, Context context) {
        // Every screen sees every answer, since each learns the noise from them.
        int[] failed = IntStream.range(0, inspectors.size())
                .filter(i -> !inspectors.get(i).passes(answer))
                .toArray();
        if (failed.length == 0) {
            inspectors.forEach(inspector -> inspector.accepted(answer));
            return true;
        }
        context.alarm(defence.screens().get(failed[0]).name());
        return defence.mode() != Defence.Mode.DISCARD;
    }
}
