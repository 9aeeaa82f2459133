package gridveil.cluster;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Tells when a connection has gone silent. Delivery is at most once, so a lost message would otherwise hold a run for ever. */
final class Watchdog {
    /** Many times the interval of a worker's reports. */
    static final Duration SILENCE = Duration.ofSeconds(45);

    private final LongSupplier nanoTime;
    private final Map<Integer, Long> lastSigns = new HashMap<>();
    private long lastOfUse;

    Watchdog(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        lastOfUse = nanoTime.getAsLong();
    }

    void expect(int run) {
        lastSigns.put(run, nanoTime.getAsLong());
    }

    void heardOf(int run) {
        lastSigns.replace(run, nanoTime.getAsLong());
    }

    void forget(int run) {
        lastSigns.remove(run);
    }

    /** Whether some run has gone unheard of for too long, or the worker has had neither a run nor room for one. */
    boolean barks(boolean workerHasRoom) {
        long now = nanoTime.getAsLong();
        lastOfUse = workerHasRoom || !lastSigns.isEmpty() ? now : lastOfUse;
        return Stream.concat(Stream.of(lastOfUse), lastSigns.values().stream())
                .anyMatch(then -> now - then > SILENCE.toNanos());
    }
}
