package gridveil.benchmark;

import gridveil.base.InputFile;
import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.grid.format.CaseFile;
import gridveil.opf.CentralProblem;
import java.util.List;

/** Central solves from a grid in memory to the optimum, with stating the problem and the symbolic work included. */
final class CentralSpeed {
    private CentralSpeed() {}

    static void print() {
        for (String name : List.of("case2869pegase", "pglib_opf_case2000_goc", "case1354pegase", "case118")) {
            Grid grid = CaseFile.read(InputFile.read(Bench.publicCase(name))).grid();
            double[] cost = new double[2];
            double[] seconds =
                    Bench.race(() -> cost[0] = CentralProblem.optimum(grid).cost(), () -> cost[1] = byEcos(grid));
            Bench.print(
                    "%s: %.3f s for %.2f; ECOS %.3f s for %.2f; %.1f times as fast",
                    name, seconds[0], cost[0], seconds[1], cost[1], seconds[1] / seconds[0]);
        }
    }

    private static double byEcos(Grid grid) {
        try (EcosZone whole = new EcosZone(grid)) {
            return whole.value(Vector.zeros(0)).orElseThrow();
        }
    }
}
