package gridveil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gridveil.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A few lines of input cannot ask for all memory or time. */
class LimitsTest {
    private static final String SCENARIO = "case = grid.m, zones = areas, rounds = 2\n";

    @TempDir
    Path root;

    @BeforeEach
    void writeGrid() throws IOException {
        Files.copy(Fixtures.FAULTS.resolve("grid.m"), root.resolve("grid.m"));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    static Stream<Arguments> scenarios() {
        return Stream.of(
                Arguments.of("substitutions copy", "a = x\n" + "a = ${a}${a}\n".repeat(40)),
                Arguments.of(
                        "substitutions copy",
                        "a0 = 1\n" + lines(40, i -> "a%d = [${a%d}, ${a%<d}]".formatted(i + 1, i))),
                Arguments.of(
                        "substitutions copy",
                        "a0 {}\n" + lines(40, i -> "a%d { l = ${a%d}, r = ${a%<d} }".formatted(i + 1, i))),
                Arguments.of("10000 keys", lines(60_000, i -> "x.k" + i + " = 1")),
                Arguments.of("asked again more than", "coordination { timeout = 1ns, retries = 1e8 }"),
                Arguments.of(
                        "asked again more than", "coordination { timeout = 1ns, mode = async, stall-after = 1e8 }"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("scenarios")
    void aScenarioIsRefusedByTheNameOfItsLimit(String limit, String text) throws IOException {
        Invocation run = Invocation.of(
                "run", Files.writeString(root.resolve("s.conf"), SCENARIO + text), "--out", root.resolve("out"));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(limit);
    }

    static Stream<String> statements() {
        return Stream.of("x = 1:49000000;", "a = {1};" + "a = {a a};".repeat(40), "x = zeros(1e5);", "x = (1:7e6)';");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("statements")
    void aCaseIsRefusedByTheNameOfItsLimit(String statements) throws IOException {
        Invocation inspect = Invocation.of(
                "inspect", Files.writeString(root.resolve("grid.m"), statements, StandardOpenOption.APPEND));

        assertThat(inspect.code()).isEqualTo(2);
        assertThat(inspect.err()).containsPattern("more than \\d+ numbers");
    }

    @Test
    void aStudysRunsAreCountedBeforeAnySettingIsRead() throws IOException {
        Files.writeString(root.resolve("s.conf"), SCENARIO);
        Path study = Files.writeString(
                root.resolve("study.conf"), "scenario = s.conf, seeds = 100000, vary.rounds = [-1, -2]");

        assertThat(Invocation.of("sweep", study).err()).contains("more than 100000 runs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void lackOfMemoryIsOneLine() throws Exception {
        Path grid = Files.writeString(root.resolve("grid.m"), "x = 1:7e6;", StandardOpenOption.APPEND);

        assertThat(Invocation.inOwnJvm("exec \"$@\"", List.of("inspect", grid)).out())
                .startsWith("error: out of memory")
                .hasLineCount(1);
    }
}
