package gridveil.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gridveil.Fixtures;
import gridveil.Scenario;
import gridveil.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command, with any flag, loses a byte that Gridveil did not write. */
class UsersFilesTest {
    private static final List<String> WRITERS =
            List.of("run", "sweep", "attack", "solve", "init", "convert", "partition");
    private static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");

    @TempDir
    Path root;

    private Path out;
    private Path scenario;

    @BeforeEach
    void writeInputs() throws IOException {
        out = Files.createDirectory(root.resolve("out"));
        Files.copy(Fixtures.THREE_BUS, root.resolve("grid.m"));
        Files.writeString(root.resolve("z.csv"), "1,a\n2,a\n3,b\n");
        Files.writeString(root.resolve("ping.csv"), "5\n7\n");
        scenario = Files.writeString(
                root.resolve("s.conf"),
                "case = grid.m, zones = z.csv, rounds = 3, adversaries.a.target-buses = [3]\n"
                        + "network.default.delay { distribution = trace, file = ping.csv }");
        Files.writeString(root.resolve("study.conf"), "scenario = s.conf, seeds = 1");
    }

    private List<Object> arguments(String command, Path into, boolean force) {
        List<Object> arguments = new ArrayList<>(
                switch (command) {
                    case "run" -> List.of(command, scenario, "--out", into);
                    case "sweep" -> List.of(command, root.resolve("study.conf"), "--out", into);
                    case "attack" -> List.of(command, RELEASED.resolve("run"), scenario, "--out", into);
                    case "solve" -> List.of(command, root.resolve("grid.m"), "--out", into);
                    case "convert" -> List.of(command, root.resolve("grid.m"), into.resolve("copy.m"));
                    case "partition" ->
                        List.of(command, root.resolve("grid.m"), "--zones", 2, "--out", into.resolve("parts.csv"));
                    default -> List.of(command, into);
                });
        if (force) {
            arguments.add("--force");
        }
        return arguments;
    }

    private Invocation write(String command, Path into, boolean force) {
        return Invocation.of(arguments(command, into, force).toArray());
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file), Files.readString(file, ISO_8859_1));
            }
        }
        return contents;
    }

    private static void plant(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text, ISO_8859_1);
    }

    private Set<Path> namesWrittenBy(String command) throws IOException {
        Path clean = Files.createDirectories(root.resolve("clean-" + command));
        assertThat(write(command, clean, false).code()).isZero();
        return contents(clean).keySet();
    }

    static List<String> writers() {
        return WRITERS;
    }

    @Test
    void aFolderFullOfForeignFilesUnderEveryNameKeepsThemAll() throws IOException {
        for (String command : WRITERS) {
            for (Path name : namesWrittenBy(command)) {
                plant(out.resolve(name), "mine " + name);
            }
        }
        for (String name : List.of(".lock", ".summary.json.partial", "runs/2024/case.m", "runs/0001/failure.json")) {
            plant(out.resolve(name), "mine " + name);
        }
        Map<Path, String> before = contents(out);

        for (String command : WRITERS) {
            assertThat(write(command, out, false).code()).as(command).isEqualTo(2);
            assertThat(write(command, out, true).code()).as(command).isEqualTo(2);
        }
        assertThat(Invocation.of("report", out).code()).isEqualTo(2);
        assertThat(contents(out)).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource("writers")
    void eachForeignFileAloneIsRefusedByName(String command) throws IOException {
        for (Path name : namesWrittenBy(command)) {
            plant(out.resolve(name), "mine");

            assertThat(write(command, out, true).err()).contains(name.toString());
            assertThat(contents(out)).isEqualTo(Map.of(name, "mine"));
            Files.delete(out.resolve(name));
        }
    }

    @ParameterizedTest
    @MethodSource("writers")
    void anEarlierResultIsReplacedUnlessAFileOfItWasEdited(String command) throws IOException {
        write(command, out, false);
        plant(out.resolve("runs/2024/case.m"), "mine");
        Set<Path> names = contents(out).keySet();

        assertThat(write(command, out, true).code()).isZero();
        assertThat(contents(out)).containsOnlyKeys(names).containsEntry(Path.of("runs/2024/case.m"), "mine");

        for (Path name : namesWrittenBy(command)) {
            String written = Files.readString(out.resolve(name), ISO_8859_1);
            plant(out.resolve(name), name.endsWith("manifest.json") ? "mine" : written + "\n% mine");
            Map<Path, String> before = contents(out);

            assertThat(write(command, out, true).code()).as(name.toString()).isEqualTo(2);
            assertThat(contents(out)).isEqualTo(before);
            plant(out.resolve(name), written);
        }
    }

    /** The shell's limit on a file's size, in blocks of 512 bytes, makes the write fail as a full disk would. */
    @ParameterizedTest
    @CsvSource({"run, 100", "sweep, 100", "attack, 0", "solve, 0", "convert, 1", "partition, 0"})
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatFailsHalfwayLeavesTheEarlierResult(String command, int blocks) throws Exception {
        write(command, out, false);
        plant(out.resolve("notes.txt"), "mine");
        Map<Path, String> before = contents(out);

        Invocation failed = Invocation.inOwnJvm("ulimit -f " + blocks + "; exec \"$@\"", arguments(command, out, true));

        assertThat(failed.out()).contains("cannot write");
        assertThat(failed.code()).isEqualTo(1);
        assertThat(contents(out)).containsAllEntriesOf(before);
        assertThat(write(command, out, true).code()).isZero();
        assertThat(contents(out)).containsOnlyKeys(before.keySet());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailedWriteToStandardOutputExitsWithOne() throws Exception {
        assertThat(Invocation.inOwnJvm("exec \"$@\" > /dev/full", List.of("inspect", Fixtures.THREE_BUS))
                        .code())
                .isEqualTo(1);
    }

    @Test
    void anOutputThatIsAnInputIsRefused() throws IOException {
        write("run", out, false);
        Map<Path, String> before = contents(out);
        Path grid = out.resolve("case.m");

        assertThat(List.of(
                        Invocation.of("run", out.resolve("scenario.conf"), "--out", out, "--force"),
                        Invocation.of("run", scenario, "--set", "case=" + grid, "--out", out.resolve("."), "--force"),
                        Invocation.of("partition", grid, "--zones", 2, "--out", grid, "--force"),
                        Invocation.of("convert", grid, grid, "--force")))
                .allSatisfy(refused -> assertThat(refused.err()).contains("this is an input"));
        assertThat(contents(out)).isEqualTo(before);
    }

    @Test
    void aSecondWriterIsTurnedAwayWhileTheFirstIsAtWork() {
        List<Invocation> second = new ArrayList<>();
        Simulation.of(Scenario.load(scenario))
                .overwrite(out)
                .onRound(round -> second.add(write("run", out, true)))
                .run();

        assertThat(second)
                .hasSize(3)
                .allSatisfy(refused -> assertThat(refused.err()).contains("is at work"));
        assertThat(Invocation.of("replay", out).code()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"run, run", "study, sweep"})
    void aFolderOfTheFirstReleaseIsReplaceable(String stored, String command) throws IOException {
        for (Map.Entry<Path, String> file : contents(RELEASED.resolve(stored)).entrySet()) {
            plant(out.resolve(file.getKey()), file.getValue());
        }

        assertThat(write(command, out, false).code()).isEqualTo(2);
        assertThat(write(command, out, true).code()).isZero();
        assertThat(contents(out).keySet())
                .filteredOn(name -> !name.toString().endsWith(".kept-1"))
                .isEqualTo(List.copyOf(namesWrittenBy(command)));
    }

    @Test
    void anEditedCaseInAFolderWithoutAManifestIsKept() throws IOException {
        write("run", out, false);
        Files.delete(out.resolve("manifest.json"));
        plant(out.resolve("case.m"), "mine");

        assertThat(write("run", out, true).code()).isZero();
        assertThat(out.resolve("case.m.kept-1")).hasContent("mine");
    }

    @Test
    void anInterruptedRunLeavesTheEarlierResultAndIsKeptWithinIt() throws IOException {
        write("run", out, false);
        Map<Path, String> before = contents(out);
        Simulation simulation =
                Simulation.of(Scenario.load(scenario).with("rounds=100000")).overwrite(out);
        Thread.currentThread().interrupt();
        simulation.run();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(contents(out)).containsAllEntriesOf(before).containsKey(Path.of("interrupted-1/summary.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rounds.csv", "case.m", "scenario.conf", "attacks.csv", "messages.jsonl.gz"})
    void everyReaderSaysThatAFolderIsDamaged(String name) throws IOException {
        write("run", out, false);
        Files.writeString(out.resolve(name), "\n", StandardOpenOption.APPEND);

        assertThat(Invocation.of("report", out).err()).contains(name, "damaged");
        assertThat(Invocation.of("attack", out, scenario, "--out", root.resolve("a"))
                        .err())
                .contains(name, "damaged");
        assertThat(Invocation.of("replay", out).out()).contains("Damaged", name);
        assertThat(Invocation.of("replay", out).code()).isOne();
    }

    @Test
    void aCutTableIsNoticedWithoutAManifestToo() throws IOException {
        write("run", out, false);
        Files.delete(out.resolve("manifest.json"));
        Files.write(
                out.resolve("rounds.csv"),
                Files.readAllLines(out.resolve("rounds.csv")).subList(0, 2));

        assertThat(Invocation.of("report", out).err()).contains("has 1 whole rounds, and the summary counts 3");
    }

    @Test
    void aResumedSweepDoesADamagedRunAgainAndKeepsWhatWasChanged() throws IOException {
        write("sweep", out, false);
        plant(out.resolve("runs/0001/rounds.csv"), "mine");
        Invocation.of("report", out);

        assertThat(Files.readString(out.resolve("runs.csv"))).contains("damaged");
        assertThat(write("sweep", out, false).out()).contains("1 completed");
        assertThat(out.resolve("runs/0001/rounds.csv.kept-1")).hasContent("mine");
    }

    @Test
    void aFreshSweepDoesEveryRunWhateverAnAbandonedReplacementHolds() throws IOException {
        write("sweep", out.resolve(".gridveil-next"), false);

        assertThat(write("sweep", out, false).out()).contains("1 completed");
    }
}
