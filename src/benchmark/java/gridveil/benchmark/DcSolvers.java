package gridveil.benchmark;

import gridveil.base.InputFile;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Modelling;
import gridveil.grid.format.CaseFile;
import gridveil.opf.OpfModel;
import gridveil.opf.Solvers;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import gridveil.solver.ojalgo.OjAlgoSolver;
import java.util.List;

/** The central dc problem by ojAlgo, with its check, and by Gridveil's own solver, and a whole run against soc. */
final class DcSolvers {
    private DcSolvers() {}

    static void print() {
        for (String name : List.of(
                "case14", "case30", "case24_ieee_rts", "case57", "pglib_opf_case73_ieee_rts", "case118", "case300")) {
            Grid grid = CaseFile.read(InputFile.read(Bench.publicCase(name))).grid(new Modelling(Model.DC, false));
            ProblemBuilder problem = new ProblemBuilder();
            OpfModel model = new OpfModel(problem, grid);
            grid.buses().forEach(model::serveDemand);
            OjAlgoSolver theirs = new OjAlgoSolver(problem.data());
            Solver ours = Solvers.of(problem, Model.DC);
            boolean[] solved = new boolean[1];
            double[] seconds = Bench.race(() -> solved[0] = theirs.solveByOjAlgoAlone(), ours::solve);
            Bench.print(
                    "%s, %d variables: ojAlgo %.1f ms%s, own %.1f ms",
                    name,
                    problem.data().q().size(),
                    1000 * seconds[0],
                    solved[0] ? "" : " and fails",
                    1000 * seconds[1]);
        }
        double[] seconds = Bench.race(noisyCase30("soc"), noisyCase30("dc"));
        Bench.print("a noisy run of case30: soc %.2f s, dc %.2f times that", seconds[0], seconds[1] / seconds[0]);
    }

    private static Runnable noisyCase30(String model) {
        return Bench.run(Bench.example("case14", "case=" + Bench.publicCase("case30"), "zones=3", "model=" + model), 2);
    }
}
