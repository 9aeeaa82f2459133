package gridveil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gridveil.results.RecordedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release stored must open, whole, in every later one. Each release adds a folder, and none is ever edited. */
class ReleasedFoldersTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> releases = Files.list(Path.of("src/test/resources/released"))) {
            return releases.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStoredRunOpensAndCanBeAttacked(Path release, @TempDir Path out) throws IOException {
        Path run = release.resolve("run");

        assertThat(RecordedRun.open(run).summary().version())
                .isEqualTo(release.getFileName().toString());
        assertThat(Invocation.of("attack", run, run.resolve("scenario.conf"), "--out", out)
                        .code())
                .isZero();
        assertThat(Files.readAllLines(out.resolve("attacks.csv")))
                .hasSizeGreaterThan(1)
                .hasSameSizeAs(Files.readAllLines(run.resolve("attacks.csv")));
    }
}
