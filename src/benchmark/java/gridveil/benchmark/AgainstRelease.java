package gridveil.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The command line as a user meets it, in a JVM of its own with a 1 GB heap, beside that of 0.1.0. */
final class AgainstRelease {
    private static final Path OUT = Path.of("target", "benchmark-command").toAbsolutePath();

    private AgainstRelease() {}

    static void coldStart() {
        Function<Path, Runnable> run = root -> gridveil(root, "run", "config/case14.conf");
        run.apply(Path.of(".")).run();
        double[] seconds = Bench.race(7, run.apply(Release.folder()), run.apply(Path.of(".")));
        print("run config/case14.conf", seconds[0], seconds[1]);
    }

    static void paper() {
        String[] studies;
        try (Stream<Path> files = Files.list(Path.of("config", "paper"))) {
            studies = Stream.concat(
                            Stream.of("sweep"),
                            files.map(Path::toString)
                                    .filter(name -> name.endsWith(".conf"))
                                    .sorted())
                    .toArray(String[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        print(
                "config/paper/",
                Bench.once(gridveil(Release.folder(), studies)),
                Bench.once(gridveil(Path.of("."), studies)));
    }

    static void largeRounds() {
        largeRound("case1354pegase", 10, 4, 24);
        largeRound("case_ACTIVSg10k", 100, 2, 8);
    }

    /** A long run less a short one leaves out the start and the settlement. Both versions get the same zones. */
    private static void largeRound(String name, int zones, int few, int many) {
        Path grid = Bench.publicCase(name).toAbsolutePath();
        Path zoneFile = OUT.resolveSibling("benchmark-zones.csv");
        Bench.command(
                Path.of("."),
                "bin/gridveil",
                "partition",
                grid.toString(),
                "--zones",
                Integer.toString(zones),
                "--out",
                zoneFile.toString(),
                "--force");
        ToDoubleFunction<Path> perRound = root -> {
            IntToDoubleFunction seconds = rounds -> Bench.once(gridveil(
                    root,
                    "run",
                    "config/case118.conf",
                    "--set",
                    "case=" + grid,
                    "--set",
                    "zones=" + zoneFile,
                    "--set",
                    "adversaries={}",
                    "--set",
                    "record.report=false",
                    "--set",
                    "rounds=" + rounds));
            return (seconds.applyAsDouble(many) - seconds.applyAsDouble(few)) / (many - few);
        };
        print(
                "a round of " + name + " in " + zones + " zones",
                perRound.applyAsDouble(Release.folder()),
                perRound.applyAsDouble(Path.of(".")));
        Bench.command(Path.of("."), "rm", zoneFile.toString());
    }

    private static Runnable gridveil(Path root, String... arguments) {
        String[] command = Stream.of(
                        Stream.of("bin/gridveil"), Stream.of(arguments), Stream.of("--out", OUT.toString()))
                .flatMap(words -> words)
                .toArray(String[]::new);
        return () -> {
            Bench.command(root, command);
            Bench.command(root, "rm", "-r", OUT.toString());
        };
    }

    private static void print(String what, double before, double now) {
        Bench.print("%s: %.3f s; 0.1.0 takes %.3f s, %.2f times as long", what, now, before, before / now);
    }
}
