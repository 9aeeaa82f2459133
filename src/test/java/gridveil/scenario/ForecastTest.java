package gridveil.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gridveil.Fixtures;
import gridveil.Recording;
import gridveil.scoring.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    @TempDir
    Path folder;

    private Setup withFile(String text, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("forecast.csv"), text);
        return Fixtures.threeBus(
                Stream.concat(Stream.of("forecast.error=0.1", "forecast.file=" + file), Stream.of(more))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2,50.5\n3,66\n", "MW;Bus\n50,5;2\n66;3\n0;1\n", "bus,name,demand_mw\n2,a,50.5\n3.0,b,6.6e1"})
    void aFileIsReadAsPeopleSaveIt(String text) throws IOException {
        assertThat(withFile(text).forecast().orElseThrow().mw()).isEqualTo(Map.of(2, 50.5, 3, 66.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,50|forecast.csv: there is no forecast for bus 3",
                "2,50/3,-6|forecast.csv:2: bus 3 has a positive demand",
                "2,50/3,6/1,4|forecast.csv:3: bus 1 has no demand",
                "2,50/2,6|forecast.csv:2: bus 2 has a second forecast",
                "2,50/3,NaN|forecast.csv:2: '3,NaN' is not a bus and its forecast",
                "2,50/9,1|forecast.csv:2: the grid has no bus 9"
            })
    void aBadFileIsRefusedWithItsLine(String rows, String message) {
        assertThatThrownBy(() -> withFile(rows.replace('/', '\n'))).hasMessageContaining(message);
    }

    @Test
    void theBlindGuessIsTheForecast() throws IOException {
        Summary run = Recording.of(withFile("2,50\n3,66", "adversaries.a={target-buses=[3],attack=likelihood}"))
                .summary();
        assertThat(run.adversaries().get(0).blindGuessErrorPercent()).isCloseTo(10, within(1e-9));
        assertThat(run.adversaries().get(0).windows().get(0).medianErrorPercent())
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soc", "dc", "ac"})
    void anExactForecastAloneCostsNothingAndAPoorOneDoes(String model) {
        DoubleUnaryOperator excess = error -> Recording.of(Fixtures.example(
                        "case14", "rounds=1", "adversaries={}", "model=" + model, "forecast.error=" + error))
                .summary()
                .settlement()
                .forecastOnlyExcessPercent();
        assertThat(excess.applyAsDouble(1e-6)).isCloseTo(0, within(1e-4));
        assertThat(excess.applyAsDouble(0.3)).isGreaterThan(1e-3);
    }
}
