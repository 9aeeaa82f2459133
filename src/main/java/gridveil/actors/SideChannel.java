package gridveil.actors;

import gridveil.base.Vector;
import gridveil.opf.PrivateSolver;
import gridveil.scoring.Activity;
import gridveil.spi.Field;
import gridveil.spi.Message;
import gridveil.spi.NodeId;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps each zone's last interior solutions, to go beside the answers that came of them. They never cross the wire. */
final class SideChannel {
    /** A peer repeats its answer of the round before to a neighbour that lost it. */
    private static final int ROUNDS_KEPT = 2;

    private final Map<NodeId, NavigableMap<Integer, Vector>> byZoneAndRound = new HashMap<>();

    void note(Activity.Solve solve) {
        if (solve.result() instanceof PrivateSolver.Solved solved) {
            NavigableMap<Integer, Vector> kept =
                    byZoneAndRound.computeIfAbsent(new NodeId(solve.zone()), zone -> new TreeMap<>());
            kept.put(solved.answer().round(), solved.exact().local());
            if (kept.size() > ROUNDS_KEPT) {
                kept.pollFirstEntry();
            }
        }
    }

    @Nullable
    Vector behind(Message message) {
        NavigableMap<Integer, Vector> kept = byZoneAndRound.get(message.from());
        return kept == null || !message.payload().has(Field.SHARED) ? null : kept.get(message.round());
    }
}
