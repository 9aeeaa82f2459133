package gridveil.benchmark;

import gridveil.base.InputFile;
import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Modelling;
import gridveil.grid.format.CaseFile;
import gridveil.opf.CentralProblem;
import gridveil.spi.Objective;
import java.util.List;

/** Central solves from a grid in memory to the optimum, with stating the problem and the symbolic work included. */
final class CentralSpeed {
    private CentralSpeed() {}

    static void print() {
        for (String name : List.of("case1354pegase", "case2869pegase", "case9241pegase", "case_ACTIVSg10k")) {
            CaseFile file = CaseFile.read(InputFile.read(Bench.publicCase(name)));
            Grid relaxed = file.grid();
            Grid exact = file.grid(new Modelling(Model.AC, false));
            double[] cost = new double[3];
            double[] seconds = Bench.race(
                    () -> cost[0] = CentralProblem.optimum(relaxed).cost(),
                    () -> cost[1] = byEcos(relaxed),
                    () -> cost[2] = CentralProblem.optimum(exact).cost());
            Bench.print(
                    "%s: soc %.2f s for %.2f; ECOS %.2f s for %.2f, %.2f times that; ac %.2f s for %.2f, %.2f times soc",
                    name,
                    seconds[0],
                    cost[0],
                    seconds[1],
                    cost[1],
                    seconds[1] / seconds[0],
                    seconds[2],
                    cost[2],
                    seconds[2] / seconds[0]);
        }
    }

    /** NaN where ECOS gives up. */
    private static double byEcos(Grid grid) {
        try (EcosZone whole = new EcosZone(grid, Vector.of())) {
            return whole.value(Objective.linear(Vector.of())).orElse(Double.NaN);
        }
    }
}
