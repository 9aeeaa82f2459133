package gridveil.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private static final Endpoint FIRST = new Endpoint("127.0.0.1", 1);
    private static final Endpoint SECOND = new Endpoint("127.0.0.1", 2);
    private static final Duration FOR_EVER = Duration.ofDays(1);

    private final Backlog backlog = new Backlog(List.of(0, 1));

    @Test
    void aLostWorkersRunIsNoLongerItsOwnAndGoesToAnother() {
        backlog.lend(FIRST);
        backlog.lend(FIRST);
        backlog.recorded(0);
        assertThat(backlog.lend(SECOND)).isEmpty();

        assertThat(backlog.lose(FIRST)).isEqualTo(1);

        assertThat(backlog.lend(SECOND)).hasValue(1);
        assertThat(backlog.isLent(1, FIRST)).isFalse();
    }

    @Test
    void aWorkerThatNeverFinishesARunIsGivenUp() throws InterruptedException {
        loseWithARun(4);
        backlog.recorded(backlog.lend(FIRST).orElseThrow());
        loseWithARun(4);
        assertThat(backlog.hasRefused(FIRST)).isFalse();

        loseWithARun(1);

        assertThat(backlog.await(1, FOR_EVER)).isEqualTo(1);
        assertThat(backlog.refusals()).singleElement().asString().contains("127.0.0.1:1 was lost 5 times in a row");
    }

    private void loseWithARun(int times) {
        for (int time = 0; time < times; time++) {
            backlog.lend(FIRST);
            backlog.lose(FIRST);
        }
    }

    @Test
    void patienceRunsOutOnceNoWorkerServes() throws InterruptedException {
        loseWithARun(1);

        assertThat(backlog.await(2, Duration.ZERO)).isEqualTo(2);
        assertThat(List.of(FIRST, SECOND)).filteredOn(backlog::neverAnswered).containsExactly(SECOND);
    }
}
