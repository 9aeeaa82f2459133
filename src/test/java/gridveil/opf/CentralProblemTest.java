package gridveil.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gridveil.Fixtures;
import gridveil.base.InfeasibleException;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Modelling;
import gridveil.grid.format.CaseFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CentralProblemTest {
    @ParameterizedTest
    @CsvSource({"case14, 8075.123", "case118, 129341.96", "ieee30, 8902.402", "three-bus, 2820"})
    void findsKnownOptima(String name, double optimum) {
        assertThat(CentralProblem.optimum(Fixtures.grid(Path.of("cases", name + ".m")))
                        .cost())
                .isCloseTo(optimum, withinPercentage(1e-5));
    }

    @Test
    void aCheapGeneratorAtItsLimitLeavesTheRestToTheDearOne() {
        Grid grid =
                CaseFile.read(Fixtures.threeBusWith("1\t200\t0", "1\t100\t0")).grid();

        // 100 MW from G1 cost 1500, and 60 MW from G3 cost 1560.
        assertThat(CentralProblem.optimum(grid).cost()).isCloseTo(3060, within(1e-4));
    }

    @Test
    void saysByHowMuchDemandExceedsCapacity() {
        Grid grid = CaseFile.read(Fixtures.threeBusWith("\t2\t1\t100", "\t2\t1\t250"))
                .grid();

        assertThatThrownBy(() -> CentralProblem.optimum(grid))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageEndingWith("by 10 MW");
    }

    /** The optima of the IEEE grids are MATPOWER's. */
    @ParameterizedTest
    @CsvSource({
        "case14, AC, 8081.525",
        "case118, AC, 129660.70",
        "three-bus, AC, 2820",
        "case14, DC, 7642.59",
        "case118, DC, 125947.88",
        "three-bus, DC, 2820"
    })
    void findsKnownAcAndDcOptima(String name, Model model, double optimum) {
        Grid grid = Fixtures.grid(Path.of("cases", name + ".m")).under(new Modelling(model, false));

        assertThat(CentralProblem.optimum(grid).cost()).isCloseTo(optimum, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void everyModelKnowsAnInfeasibleGrid(Model model) {
        Grid grid = CaseFile.read(Fixtures.threeBusWith("0.1\t0\t0\t0\t0", "0.1\t0\t40\t0\t0"))
                .grid(new Modelling(model, false));

        assertThat(CentralProblem.solve(grid)).isInstanceOf(CentralProblem.Infeasible.class);
    }

    @Test
    void aTransformerThatTurnsARadialGridChangesNoAcOptimum() {
        Grid grid = CaseFile.read(Fixtures.threeBusWith("0\t0\t1\t-360", "0\t150\t1\t-360"))
                .grid(new Modelling(Model.AC, false));

        assertThat(CentralProblem.optimum(grid).cost()).isCloseTo(Fixtures.THREE_BUS_OPTIMUM, withinPercentage(1e-4));
    }

    /** At a flat start each would carry hundreds of per unit. The relaxation bounds the cost, and is tight on this grid. */
    @ParameterizedTest
    @ValueSource(ints = {8, 32, 36, 51})
    void aShortTransformerOffItsNominalTapHasAnAcOptimum(int row) {
        Grid grid = Fixtures.grid(Path.of("cases/case118.m"))
                .withBranches(branch -> branch.row() == row ? branch.withLine(0, 2e-5, 0) : branch);
        double bound = CentralProblem.optimum(grid).cost();

        assertThat(CentralProblem.optimum(grid.under(new Modelling(Model.AC, false)))
                        .cost())
                .isBetween(bound, 1.01 * bound);
    }

    @Test
    void aDcOptimumBeyondTheZonesAnglesIsKnownAsSuch() {
        Grid grid = CaseFile.read(Fixtures.threeBusWith("\t0\t0.1\t0\t", "\t0\t3\t0\t"))
                .grid(new Modelling(Model.DC, false));

        assertThat(CentralProblem.optimum(grid).withinZones()).isFalse();
    }
}
