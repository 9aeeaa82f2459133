package gridveil.grid.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gridveil.Fixtures;
import gridveil.Mutations;
import gridveil.base.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CaseFuzzTest {
    private static final String STATEMENTS = """
            [~, ~, ~, ~, ID, T, P, Q] = idx_bus; base = mpc.bus(1, 10) * 1e3; names = {'a', 'b'; 1, [2 3]};
            if base & 1, k = find(isinf(mpc.gen(:, 4))); mpc.gen(k, 4) = mpc.gen(k, 3); else x = -2^-1; end
            mpc.bus(:, [P Q]) = [mpc.bus(1:end, P), mpc.bus(:, Q)] ./ sqrt(4);
            """;

    private static void assertSurvives(byte[] original, long seed) {
        Mutations.assertReadOrRefused(() -> {
            CaseFile read = CaseFile.read(InputFile.of(Path.of("fuzzed"), Mutations.of(original, seed)));
            assertThat(CaseFile.read(InputFile.of(Path.of("again"), read.asMatpower("again")))
                            .equipment())
                    .isEqualTo(read.equipment());
            read.grid();
        });
    }

    @Property(tries = 4000, seed = "1")
    void anyMatlabTextGivesAGridOrAnInputError(@ForAll long seed) {
        assertSurvives(
                (InputFile.read(Fixtures.THREE_BUS).text().replaceAll("%.*\n", "") + STATEMENTS).getBytes(UTF_8), seed);
    }

    @Property(tries = 500, seed = "2")
    void soDoesAnyCdfText(@ForAll long seed) throws IOException {
        try (InputStream in = CaseFuzzTest.class.getResourceAsStream("/ieee14cdf.txt")) {
            assertSurvives(in.readAllBytes(), seed);
        }
    }

    @Property(tries = 300, seed = "3")
    void soDoesAnyMatFile(@ForAll long seed) {
        assertSurvives(MatFiles.threeBus(), seed);
    }
}
