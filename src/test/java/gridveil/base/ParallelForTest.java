package gridveil.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParallelForTest {
    @Test
    void theCallerFinishesAloneWhenNoHelperEverComes() {
        List<Runnable> queued = new ArrayList<>();
        List<Integer> done = new ArrayList<>();
        new ParallelFor(queued::add, 3).share(5, worker -> done::add);
        queued.forEach(Runnable::run);

        assertThat(queued).hasSize(3);
        assertThat(done).containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void whatAHelperThrowsReachesTheCaller() {
        assertThatThrownBy(() -> new ParallelFor(Runnable::run, 1).share(2, worker -> task -> {
                    throw new IllegalStateException("from worker " + worker);
                }))
                .hasMessage("from worker 1");
    }
}
