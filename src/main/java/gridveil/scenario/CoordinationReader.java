package gridveil.scenario;

import gridveil.base.Text;
import gridveil.coordination.CoordinationSettings;
import gridveil.network.ZoneConditions;
import java.util.List;

/** Reads {@code coordination}. */
final class CoordinationReader {
    private static final int MOST_COUNTED = 100_000_000;
    private static final int MOST_TIMEOUTS_PER_ANSWER = 10_000;

    private CoordinationReader() {}

    static CoordinationSettings read(Setting coordination, List<ZoneConditions> zones) {
        CoordinationSettings settings = new CoordinationSettings(
                coordination.get("mode").choice(CoordinationSettings.Mode.class),
                coordination.get("timeout").nanosFrom(1, "a duration above 0"),
                coordination.get("retries").whole(0, MOST_COUNTED),
                coordination.get("missing").choice(CoordinationSettings.Missing.class),
                coordination.get("quorum").whole(1, zones.size()),
                coordination.get("max-staleness").whole(0, MOST_COUNTED),
                coordination.get("stall-after").whole(1, MOST_COUNTED));
        int allowed = switch (settings.mode()) {
            case SYNC -> settings.retries();
            case DEADLINE -> 1;
            case ASYNC -> settings.stallAfter();
        };
        if (allowed <= MOST_TIMEOUTS_PER_ANSWER) {
            return settings;
        }
        long slowest = zones.stream()
                .mapToLong(CoordinationReader::typicalAnswerNanos)
                .max()
                .orElse(0);
        if (slowest / settings.timeoutNanos() > MOST_TIMEOUTS_PER_ANSWER) {
            throw coordination
                    .get("timeout")
                    .error(
                            "at this coordination.timeout a zone would be asked again more than "
                                    + MOST_TIMEOUTS_PER_ANSWER + " times before it could answer",
                            "An answer takes about " + Text.rounded(slowest / 1e9, 3)
                                    + " s. Raise the timeout, or lower retries and stall-after.");
        }
        return settings;
    }

    private static long typicalAnswerNanos(ZoneConditions zone) {
        return zone.down().delay().medianNanos()
                + zone.compute().medianNanos()
                + zone.up().delay().medianNanos();
    }
}
