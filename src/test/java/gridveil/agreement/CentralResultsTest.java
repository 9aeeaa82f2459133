package gridveil.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gridveil.Fixtures;
import gridveil.PowerFlowCheck;
import gridveil.PriceCheck;
import gridveil.base.InputFile;
import gridveil.base.Text;
import gridveil.cli.Invocation;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Modelling;
import gridveil.grid.format.CaseFile;
import gridveil.opf.CentralProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The optima and electrical results that agreement is measured against. */
@Tag("agreement")
class CentralResultsTest {
    private static Grid grid(String name, Model model) {
        return CaseFile.read(InputFile.read(Runs.publicCase(name))).grid(new Modelling(model, false));
    }

    @Test
    void hardCasesHaveTheirPublishedOptima() throws IOException {
        Runs.heading("Optima of the hard cases", "grid", "model", "reference", "ours");
        for (Map<String, String> row : Fixtures.tableWithoutWallTimes(Fixtures.reference("hard-cases/optima.csv"))) {
            for (Model model : Model.values()) {
                String reference = row.get(Text.keyword(model));
                if (!reference.isEmpty()) {
                    double cost =
                            CentralProblem.optimum(grid(row.get("case"), model)).cost();
                    double tolerance = Double.parseDouble(row.getOrDefault(Text.keyword(model) + "_tolerance", "1e-5"));
                    Runs.print(row.get("case"), Text.keyword(model), reference, Text.rounded(cost, 8));
                    assertThat(cost).isCloseTo(Double.parseDouble(reference), withinPercentage(100 * tolerance));
                }
            }
        }
    }

    @Test
    void writtenAcResultsSatisfyThePowerFlowEquations(@TempDir Path out) throws IOException {
        Runs.heading("Largest residual of the written ac results", "grid", "per unit");
        for (String name : List.of("case69", "case300", "pglib_opf_case118_ieee__sad", "case9241pegase")) {
            Path folder = out.resolve(name);
            assertThat(Invocation.of("solve", Runs.publicCase(name), "--model", "ac", "--out", folder)
                            .code())
                    .isZero();
            double residual = new PowerFlowCheck(grid(name, Model.AC), folder).largestResidual();
            Runs.print(name, residual);
            assertThat(residual).isLessThan(1e-6);
        }
    }

    @Test
    void pricesAreTheSlopesOfTheOptimum() {
        Runs.heading("Largest error of a price against finite differences", "grid", "model", "%");
        for (String name : List.of("pglib_opf_case5_pjm", "pglib_opf_case30_ieee", "case57")) {
            for (Model model : Model.values()) {
                double error = PriceCheck.largestErrorPercent(grid(name, model));
                Runs.print(name, Text.keyword(model), error);
                assertThat(error).isLessThan(0.1);
            }
        }
    }
}
