package gridveil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void recordAndMove() throws IOException {
        Path trace = Files.writeString(root.resolve("ping.txt"), "5\n80\n12\n");
        Invocation run = Invocation.of(
                "run",
                "config/lossy-wan.conf",
                "--set",
                "rounds=12",
                "--set",
                "network.zone-1.delay={ distribution = trace, file = " + ConfigUtil.quoteString(trace.toString())
                        + " }",
                "--out",
                root.resolve("first"));
        assertThat(run.code()).isZero();
        Files.delete(trace);
        folder = Files.move(root.resolve("first"), root.resolve("moved"));
    }

    private void edit(String file, String pattern, String replacement) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replaceFirst(pattern, replacement));
    }

    @Test
    void aMovedFolderReplaysToTheBit() {
        Invocation replay = Invocation.of("replay", folder);

        assertThat(replay.code()).isZero();
        assertThat(replay.out()).startsWith("Identical");
    }

    @Test
    void namesTheFirstEventThatDiffers() throws IOException {
        edit("scenario.conf", "epsilon=0.1", "epsilon=0.2");
        Invocation replay = Invocation.of("replay", folder);

        assertThat(replay.code()).isEqualTo(1);
        assertThat(replay.out()).contains("/up, round 1", "payload.shared[0] was");
    }

    @Test
    void acrossVersionsItSaysSoAndComparesResults() throws IOException {
        edit("summary.json", "\"version\" : \"[^\"]*\"", "\"version\" : \"0.0.1\"");
        assertThat(Invocation.of("replay", folder).out()).contains("recorded by 0.0.1", "Agrees");

        edit("summary.json", "\"central_objective\" : ", "\"central_objective\" : 1");
        assertThat(Invocation.of("replay", folder).out()).contains("central_objective was");
    }

    @Test
    void aDamagedOrUnfinishedFolderIsBadInput() throws IOException {
        Path messages = folder.resolve("messages.jsonl.gz");
        Files.write(messages, Arrays.copyOf(Files.readAllBytes(messages), 300));
        assertThat(Invocation.of("replay", folder).err()).contains("messages.jsonl.gz:");

        Files.delete(folder.resolve("summary.json"));
        assertThat(Invocation.of("replay", folder).code()).isEqualTo(2);
    }
}
