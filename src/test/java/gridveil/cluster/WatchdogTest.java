package gridveil.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    private final AtomicLong clock = new AtomicLong();
    private final Watchdog watchdog = new Watchdog(clock::get);

    /** Lets two thirds of the silence pass that it bears. */
    private boolean barksLater(boolean workerHasRoom) {
        clock.addAndGet(Watchdog.SILENCE.toNanos() * 2 / 3);
        return watchdog.barks(workerHasRoom);
    }

    @Test
    void aLongRunIsBorneWhileTheWorkerReportsIt() {
        watchdog.expect(7);
        for (int report = 0; report < 5; report++) {
            assertThat(barksLater(false)).isFalse();
            watchdog.heardOf(7);
        }
    }

    @Test
    void oneLostRunIsNoticedAmongLiveOnes() {
        watchdog.expect(1);
        watchdog.expect(2);
        assertThat(barksLater(true)).isFalse();
        watchdog.heardOf(1);

        assertThat(barksLater(true)).isTrue();
    }

    @Test
    void aLateReportOfAFinishedRunIsIgnored() {
        watchdog.expect(1);
        watchdog.forget(1);
        watchdog.heardOf(1);

        assertThat(List.of(barksLater(true), barksLater(true))).containsOnly(false);
    }

    @Test
    void aWorkerWithNeitherRunsNorRoomIsNoticed() {
        assertThat(List.of(barksLater(false), barksLater(false))).containsExactly(false, true);
    }
}
