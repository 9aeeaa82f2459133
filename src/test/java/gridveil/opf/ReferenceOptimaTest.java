package gridveil.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gridveil.Fixtures;
import gridveil.base.InputFile;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Modelling;
import gridveil.grid.Range;
import gridveil.grid.format.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("conformance")
class ReferenceOptimaTest {
    record Reference(
            String name,
            int buses,
            int branches,
            int generators,
            double demandMw,
            double demandMvar,
            String soc,
            String socTolerance,
            String ac,
            String acTolerance,
            String dc) {
        static Reference parse(String line) {
            String[] cells = line.split(",", -1);
            return new Reference(
                    cells[0],
                    Integer.parseInt(cells[1]),
                    Integer.parseInt(cells[2]),
                    Integer.parseInt(cells[3]),
                    Double.parseDouble(cells[4]),
                    Double.parseDouble(cells[5]),
                    cells[6],
                    cells[7],
                    cells[8],
                    cells[9],
                    cells[10]);
        }

        CaseFile read() {
            return CaseFile.read(InputFile.read(Fixtures.reference("cases/" + name + ".m")));
        }
    }

    static List<Reference> references() throws IOException {
        return Files.readAllLines(Fixtures.reference("reference/optima.csv")).stream()
                .skip(1)
                .map(Reference::parse)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("references")
    void matchesCountsTotalsAndOptimum(Reference reference) {
        CaseFile file = reference.read();
        Grid grid = file.equipment();
        assertThat(List.of(
                        grid.buses().size(),
                        grid.branches().size(),
                        grid.generators().size()))
                .containsExactly(reference.buses(), reference.branches(), reference.generators());
        assertThat(grid.demandMw()).isCloseTo(reference.demandMw(), withinPercentage(1e-3));
        assertThat(grid.demandMvar()).isCloseTo(reference.demandMvar(), withinPercentage(1e-3));
        assertOptimum(file, Model.SOC, reference.soc(), reference.socTolerance());
        assertOptimum(file, Model.AC, reference.ac(), reference.acTolerance());
        assertOptimum(file, Model.DC, reference.dc(), "1e-5");
    }

    private static void assertOptimum(CaseFile file, Model model, String expected, String tolerance) {
        if (expected.equals("infeasible")) {
            assertThat(CentralProblem.solve(file.grid(new Modelling(model, false))))
                    .isInstanceOf(CentralProblem.Infeasible.class);
        } else if (!expected.isEmpty()) {
            assertThat(CentralProblem.optimum(file.grid(new Modelling(model, false)))
                            .cost())
                    .as("%s", model)
                    .isCloseTo(Double.parseDouble(expected), withinPercentage(100 * Double.parseDouble(tolerance)));
        }
    }

    @Test
    void aCaseOfVersionOneHasNoAngleLimits() {
        assertThat(Fixtures.grid(Fixtures.reference("cases/t_case9_opf.m")).branches())
                .hasSize(9)
                .allMatch(branch -> branch.angleDegrees().equals(Range.UNLIMITED));
    }

    /** Each feeder has generation to spare, and its far end's voltage falls below the limit. */
    @ParameterizedTest
    @CsvSource({"case33bw, 1.2", "case69, 1.3", "case141, 1.7"})
    void anOverloadedFeederIsProvenInfeasible(String name, double load) {
        Grid grid = Fixtures.grid(Fixtures.reference("cases/" + name + ".m"))
                .withBuses(bus -> bus.withDemandMw(load * bus.demandMw()));

        assertThat(CentralProblem.solve(grid)).isInstanceOf(CentralProblem.Infeasible.class);
    }
}
