package gridveil.benchmark;

import gridveil.scenario.Setup;
import java.util.List;

/** Time per noisy round on two threads, against the size of the grid and the number of zones. */
final class Scaling {
    private static final int ROUNDS = 20;

    private Scaling() {}

    static void print() {
        Bench.run(Bench.example("case118", "rounds=" + ROUNDS), 2).run();
        List.of("case118", "case300", "pglib_opf_case588_sdet", "case1354pegase")
                .forEach(name -> print(name, 10));
        List.of(5, 20, 40).forEach(zones -> print("case1354pegase", zones));
    }

    private static void print(String name, int zones) {
        Setup setup = Bench.example("case118", "case=" + Bench.publicCase(name), "zones=" + zones, "rounds=" + ROUNDS);
        Bench.print("%s in %d zones: %.0f ms a round", name, zones, 1000 * Bench.once(Bench.run(setup, 2)) / ROUNDS);
    }
}
