package gridveil;

import static org.assertj.core.api.Assertions.assertThat;

import gridveil.scoring.Summary;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that docs/privacy.md publishes, held to the limits that they must stay within. */
@Tag("long")
class PrivacyFiguresTest {
    /** Whole runs side by side keep the cores busier than one run on all of them. */
    private static List<Summary> overSeeds(int seeds, String grid, String settings) {
        return IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(seed -> Fixtures.example(grid, (settings + " seed=" + seed).split(" ")))
                .map(setup -> Recording.of(setup, 1).summary())
                .toList();
    }

    private static double median(List<Summary> runs, ToDoubleFunction<Summary> figure) {
        return Median.withDefaults().evaluate(runs.stream().mapToDouble(figure).toArray());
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

    @Test
    void theInputMechanismHoldsAgainstLongWindowsAndRetransmissions() {
        List<String> attacks = List.of("fit", "likelihood", "dual-value", "balance");
        String adversaries = attacks.stream()
                .map(attack -> "%1$s{target-buses=[4],windows=[100],attack=%1$s}".formatted(attack))
                .collect(Collectors.joining(",", "adversaries={", "}"));
        List<Summary> runs = overSeeds(
                40,
                "case14",
                "privacy.mechanism=input privacy.epsilon=1 rounds=100 network.default.loss=0.3 " + adversaries);

        assertThat(attacks)
                .allSatisfy(attack ->
                        assertThat(median(runs, run -> errorOf(attack, run))).isGreaterThan(2));
    }

    private static double errorOf(String adversary, Summary run) {
        return run.adversaries().stream()
                .filter(score -> score.name().equals(adversary))
                .findFirst()
                .orElseThrow()
                .windows()
                .get(0)
                .meanErrorPercent();
    }

    @ParameterizedTest
    @CsvSource({
        "case14, 1, 0.005",
        "case118, 1, 0.002",
        "case14, 0.1, 0.1",
        "case118, 0.1, 0.25",
        "case14, 0.01, 10",
        "case118, 0.01, 2.5"
    })
    void everyPrivateRunSettles(String grid, String epsilon, double mostExcessPercent) {
        List<Summary> runs = overSeeds(20, grid, "adversaries={} privacy.mechanism=input privacy.epsilon=" + epsilon);

        assertThat(runs).allSatisfy(run -> assertThat(run.settlement().cost()).isFinite());
        assertThat(median(runs, run -> run.settlement().excessPercent())).isBetween(0.0, mostExcessPercent);
    }
}
