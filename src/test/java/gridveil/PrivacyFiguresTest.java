package gridveil;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures that docs/privacy.md publishes, held to the limits that they must stay within. */
@Tag("long")
class PrivacyFiguresTest {
    private static double medianOverSeeds(int seeds, IntToDoubleFunction figure) {
        return Median.withDefaults()
                .evaluate(IntStream.rangeClosed(1, seeds).mapToDouble(figure).toArray());
    }

    @ParameterizedTest
    @CsvSource({"case14, dual-value", "case118, dual-value", "case118, balance"})
    void theOutputMechanismFallsToABetterAdversary(String grid, String attack) {
        assertThat(Recording.of(Fixtures.example(
                                grid, "privacy.epsilon=0.01", "rounds=100", "adversaries.paper.attack=" + attack))
                        .window(0)
                        .medianErrorPercent())
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "likelihood", "dual-value", "balance"})
    void theInputMechanismHoldsAgainstLongWindowsAndRetransmissions(String attack) {
        String settings =
                "privacy.mechanism=input privacy.epsilon=1 rounds=100 network.default.loss=0.3 adversaries.paper.windows=[100] adversaries.paper.attack="
                        + attack;

        assertThat(medianOverSeeds(
                        40,
                        seed -> Recording.of(Fixtures.example("case14", (settings + " seed=" + seed).split(" ")))
                                .window(0)
                                .meanErrorPercent()))
                .isGreaterThan(2);
    }

    @ParameterizedTest
    @CsvSource({
        "case14, 1, 0.5",
        "case118, 1, 0.05",
        "case14, 0.1, Infinity",
        "case14, 0.01, Infinity",
        "case118, 0.1, Infinity",
        "case118, 0.01, Infinity"
    })
    void everyPrivateRunSettles(String grid, String epsilon, double mostExcessPercent) {
        String settings = "adversaries={} privacy.mechanism=input privacy.epsilon=" + epsilon;

        assertThat(medianOverSeeds(
                        20,
                        seed -> Recording.of(Fixtures.example(grid, (settings + " seed=" + seed).split(" ")))
                                .summary()
                                .settlement()
                                .excessPercent()))
                .isBetween(0.0, mostExcessPercent);
    }
}
