package gridveil.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import gridveil.Fixtures;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.grid.Grid;
import gridveil.grid.format.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("conformance")
class ReferenceOptimaTest {
    /** These hold statements beyond literal tables, or are of version 1, and must be refused. */
    private static final Set<String> BEYOND_LITERALS =
            Set.of("t_case9_opf", "case10ba", "case15nbr", "case16ci", "case33bw", "case69", "case141", "case533mt_hi");

    record Reference(
            String name,
            int buses,
            int branches,
            int generators,
            double demandMw,
            double demandMvar,
            String soc,
            String socTolerance) {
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
                    cells[7]);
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
        if (BEYOND_LITERALS.contains(reference.name())) {
            assertThatThrownBy(reference::read).isInstanceOf(InputException.class);
            return;
        }
        CaseFile file = reference.read();
        Grid grid = file.equipment();
        assertThat(List.of(
                        grid.buses().size(),
                        grid.branches().size(),
                        grid.generators().size()))
                .containsExactly(reference.buses(), reference.branches(), reference.generators());
        assertThat(grid.demandMw()).isCloseTo(reference.demandMw(), withinPercentage(1e-3));
        assertThat(grid.demandMvar()).isCloseTo(reference.demandMvar(), withinPercentage(1e-3));
        if (reference.soc().equals("infeasible")) {
            assertThat(CentralProblem.solve(file.grid())).isInstanceOf(CentralProblem.Infeasible.class);
        } else if (!reference.soc().isEmpty()) {
            assertThat(CentralProblem.optimum(file.grid()).cost())
                    .isCloseTo(
                            Double.parseDouble(reference.soc()),
                            withinPercentage(100 * Double.parseDouble(reference.socTolerance())));
        }
    }
}
