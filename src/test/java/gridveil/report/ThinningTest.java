package gridveil.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinningTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 499, 100_000, 10_000_000})
    void keepsTheStartTheEndAndABoundedNumberBetween(int last) {
        List<Integer> kept = IntStream.rangeClosed(1, last)
                .filter(new Thinning(last, 500)::keeps)
                .boxed()
                .toList();

        assertThat(kept).startsWith(1).endsWith(last).hasSizeBetween(Math.min(last, 500), 2000);
    }
}
