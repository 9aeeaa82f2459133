package gridveil.benchmark;

import gridveil.attack.Intercept;
import gridveil.engine.LaterAttack;
import gridveil.opf.Penalty;
import gridveil.opf.ZoneProblem;
import gridveil.privacy.Sensitivity;
import gridveil.results.RecordedRun;
import gridveil.scenario.Setup;
import java.nio.file.Path;
import java.util.List;

/** What actors, network, recording and adversaries cost beside the solves. */
final class Overhead {
    private Overhead() {}

    static void print() {
        Setup small = Bench.example("case14");
        List<Intercept> requests = Bench.requests(small);
        for (int warmUp = 0; warmUp < 20; warmUp++) {
            Bench.run(small, 1).run();
        }
        double[] seconds = Bench.race(Bench.run(small, 1), () -> solveBare(small, requests));
        Bench.print(
                "case14 on one thread: %.0f ms, of which %.0f%% is not solving",
                1000 * seconds[0], 100 * (1 - seconds[1] / seconds[0]));

        double run = Bench.once(Bench.run(Bench.example("case118"), 2));
        RecordedRun recorded = RecordedRun.open(Path.of("target", "benchmark-run"));
        for (String attack : List.of("fit", "likelihood")) {
            Setup watched = Bench.example("case118", "adversaries.a={ target-buses = [3], attack = " + attack + " }");
            double attacking = Bench.once(() -> LaterAttack.run(recorded, watched.adversaries(), 2));
            Bench.print(
                    "%s: %.1f s, %.2f times the %.1f s of the case118 run, both on two threads",
                    attack, attacking, attacking / run, run);
        }
    }

    /** The zones' solves in a plain loop. */
    private static void solveBare(Setup setup, List<Intercept> requests) {
        List<ZoneProblem> zones = setup.zones().stream()
                .map(zone -> new ZoneProblem(zone, Penalty.NONE))
                .toList();
        for (Intercept request : requests) {
            ZoneProblem zone = zones.get(request.zone());
            Sensitivity.of(zone, zone.solve(request.terms()).shared(), setup.privacy());
        }
    }
}
