package gridveil.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gridveil.Fixtures;
import gridveil.Recording;
import gridveil.base.Vector;
import gridveil.scenario.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettlementTest {
    private static Settlement settle(double exportMw) {
        Setup setup = Fixtures.threeBus();
        return Settlement.solve(setup.grid(), setup.zones(), Vector.of(exportMw / 100, -exportMw / 100))
                .orElseThrow();
    }

    @Test
    void keepsToAnExportThatIsDearerThanTheOptimum() {
        // G1 at 130 MW costs 2145, and G3 at 30 MW costs 690.
        assertThat(settle(30).dispatch().cost()).isCloseTo(2835, within(1e-3));
        assertThat(settle(30).shortfallMw()).isCloseTo(0, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {70, 1e9})
    void anImpossibleExportGivesWay(double exportMw) {
        // Bus 3 can take no more than its 60 MW, and both zones fall short by the rest.
        assertThat(settle(exportMw).dispatch().cost()).isCloseTo(2880, within(0.1));
        assertThat(settle(exportMw).shortfallMw()).isCloseTo(2 * (exportMw - 60), within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"subgradient", "admm"})
    void aConvergedRunSettlesAtTheOptimum(String algorithm) {
        assertThat(Recording.of(Fixtures.threeBus("algorithm.name=" + algorithm, "rounds=200"))
                        .summary()
                        .settlement()
                        .excessPercent())
                .isBetween(-1e-5, 0.01);
    }
}
