package gridveil.grid.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gridveil.Fixtures;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.grid.Grid;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

class CaseFileTest {
    private static final Grid CLEAN = Fixtures.grid(Fixtures.THREE_BUS);

    private static InputFile archived(String name) throws IOException {
        try (InputStream in = CaseFileTest.class.getResourceAsStream("/" + name)) {
            return InputFile.of(Path.of(name), new String(in.readAllBytes(), UTF_8));
        }
    }

    @ParameterizedTest
    @CsvSource({"ieee14cdf.txt, case14", "ieee30cdf.txt, ieee30", "ieee118cdf.txt, case118", "ieee300cdf.txt, ieee300"})
    void theShippedCasesAreWhatConvertWrites(String source, String name) throws IOException {
        CaseFile original = CaseFile.read(archived(source));
        Path shipped = Path.of("cases", name + ".m");

        assertThat(shipped).content(UTF_8).isEqualToNormalizingNewlines(original.asMatpower(name));
        assertThat(Fixtures.grid(shipped)).isEqualTo(original.grid());
    }

    @Test
    void keepsThePhaseShiftOfACdfBranch() throws IOException {
        assertThat(CaseFile.read(archived("ieee300cdf.txt")).grid().branches())
                .filteredOn(branch -> branch.shiftDegrees() != 0)
                .hasSize(1);
    }

    @Test
    void reactiveGenerationAtACdfLoadBusIsTakenFromItsLoad() throws IOException {
        String text = archived("ieee14cdf.txt").text();
        String card = text.lines()
                .filter(line -> line.startsWith("   5 "))
                .findFirst()
                .orElseThrow();
        String edited = card.substring(0, 67) + "     1.0" + card.substring(75);

        assertThat(CaseFile.read(InputFile.of(Path.of("edited.txt"), text.replace(card, edited)))
                        .grid()
                        .bus(5)
                        .orElseThrow()
                        .demandMvar())
                .isEqualTo(0.6);
    }

    @Test
    void aMatFileIsReadWhateverItsOtherVariablesAndWhateverItsSize() {
        Matrix samples = Mat5.newMatrix(300, 300);
        Random random = new Random(1);
        IntStream.range(0, samples.getNumElements()).forEach(i -> samples.setDouble(i, random.nextDouble()));
        byte[] file = MatFiles.saved(
                Mat5.newMatFile().addArray("grid", MatFiles.threeBusStruct().set("samples", samples)));
        // A variable whose tag is whole and whose content is not.
        ByteBuffer spoilt =
                ByteBuffer.allocate(file.length + 24).put(file).putInt(14).putInt(16);

        assertThat(CaseFile.read(InputFile.of(Path.of("grid.mat"), spoilt.array()))
                        .grid())
                .isEqualTo(CLEAN);
    }

    @Test
    void aMatFileOfVersionFourIsNamed() {
        ByteBuffer file = ByteBuffer.allocate(32)
                .putInt(1000)
                .putInt(1)
                .putInt(1)
                .putInt(0)
                .putInt(4);

        assertThatThrownBy(() -> CaseFile.read(InputFile.of(Path.of("old.mat"), file.array())))
                .hasMessageContaining("-v4");
    }

    static Stream<Arguments> harmlessEdits() {
        return Stream.of(
                Arguments.of("\n", "\r\n"),
                Arguments.of("\t0\t", ", 0 ,"),
                Arguments.of("0.9;", "0.9 % no semicolon; mpc.bus = ["),
                Arguments.of("mpc.baseMVA = 100;", "mpc.baseMVA = ...\n 1e2;\n%{\nmpc.baseMVA = 1;\n%}"),
                Arguments.of("\t100\t20\t0\t0\t1", "\t200/2\t(4 + 1) * 2^2 -1+1 1 - 1\t1"),
                Arguments.of(
                        "mpc.baseMVA = 100;",
                        "kilo = 1e3; if kilo & 0, mpc.baseMVA = x(end); else mpc.baseMVA = sqrt(10 * kilo); end"),
                Arguments.of(
                        "%\tbus\tPg",
                        "[~, ~, ~, ~, ID, TYPE, P, Q] = ...\n idx_bus; mpc.bus(:, [P Q]) = mpc.bus(1:end, [3, 4]) * 4 / 2^2;\n%"),
                Arguments.of(
                        "%\tfbus",
                        "define_constants; k = find(isinf(mpc.gen(:, PMAX))); mpc.gen(k, PMAX) = mpc.gen(k, PG);\n%"),
                Arguments.of("mpc.version = '2';", ""),
                Arguments.of("mpc", "s"),
                Arguments.of("%\tfbus", "m = mpc.gen(:, [1 1]) > 1; m(1, 2) = true; mpc.gen(m(:, 1), 1) = 3;\n%"),
                Arguments.of(
                        "mpc.baseMVA = 100;",
                        "if 1 > 2, b = 1; elseif ~(1 ~= 1) || 0, b = 100; else b = 2; end, mpc.baseMVA = b;"),
                Arguments.of(
                        "%\tfbus",
                        "mpc.gen(mpc.gen(:, 9) >= 1e3 | mpc.gen(:, 9) < 0, 9) = 0; mpc.gen(:, 8) = ones(1, size(mpc.gen, 1))';\n%"),
                Arguments.of("%\tfbus", "mpc.gen([false; true], 1) = [3].';\n%"),
                Arguments.of("mpc.version", "mpc.bus_name = {'50% ''load'''};\nmpc.version"));
    }

    @ParameterizedTest
    @MethodSource("harmlessEdits")
    void readsValidMatlabHoweverItIsLaidOut(String original, String replacement) {
        assertThat(CaseFile.read(Fixtures.threeBusWith(original, replacement)).grid())
                .isEqualTo(CLEAN);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        "mpc.baseMVA = 100;",
                        "mpc.baseMVA = 100; mpc = scale_load(2, mpc);",
                        "edited.m:12: cannot evaluate"),
                Arguments.of("mpc.baseMVA = 100;", "for i = 1:3, x = i; end", "edited.m:12: cannot evaluate"),
                Arguments.of(
                        "mpc.baseMVA = 100;",
                        "x = [1 2]; x(1, 3) = 0;",
                        "edited.m:12: cannot evaluate this statement: the subscript 3"),
                Arguments.of("1.1\t0.9", "1,1\t0,9", "edited.m:16: a comma in this row may be a decimal mark"),
                Arguments.of("mpc.baseMVA = 100;", "x = 1:1e12;", "edited.m:12: this table has more than"),
                Arguments.of("mpc.baseMVA = 100;", "x = " + "(".repeat(5000), "edited.m:12: this expression is nested"),
                Arguments.of("\t2\t1\t100\t20", "\t2\t1\t100", "edited.m:17: this row has 12 entries"),
                Arguments.of("\t2\t1\t100\t20", "\t1\t1\t100\t20", "edited.m:17: bus 1 is already defined"),
                Arguments.of("\t2\t1\t100\t20", "\t2\t1\t100f\t20", "edited.m:17: cannot evaluate"),
                Arguments.of("\t2\t3\t0\t0.1", "\t2\t9\t0\t0.1", "edited.m:30: bus 9 is not in the bus table"),
                Arguments.of("\t2\t3\t0\t0.1", "\t2\t3\t0\t0", "edited.m:30: branch 2 has no impedance"),
                Arguments.of("3\t0.05\t10", "3\t-0.05\t10", "edited.m:35: this cost has a negative quadratic"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void refusesMistakesByFileAndLine(String original, String replacement, String message) {
        assertThatThrownBy(() -> CaseFile.read(Fixtures.threeBusWith(original, replacement))
                        .grid())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void leavesOutEquipmentThatIsOutOfService() {
        Grid grid =
                CaseFile.read(Fixtures.threeBusWith("\t3\t2\t60", "\t3\t4\t60")).grid();

        assertThat(List.of(
                        grid.buses().size(),
                        grid.branches().size(),
                        grid.generators().size()))
                .containsExactly(2, 1, 1);
    }

    @Test
    void warnsOfWhatItDoesNotModel() {
        CaseFile read = CaseFile.read(Fixtures.threeBusWith("mpc.version", "mpc.dcline = [1 3 1];\nmpc.version"));

        assertThat(read.warnings()).singleElement().asString().contains("edited.m:11", "DC lines");
    }

    @Test
    void runsTheUnitConversionAtTheEndOfAFile() {
        Grid grid = CaseFile.read(Fixtures.threeBusWith(
                        "%\tmodel", "pf = 0.8; mpc.bus(:, 4) = mpc.bus(:, 3) * sin(acos(pf)) / 1e3;\n%"))
                .grid();

        assertThat(grid.demandMvar()).isCloseTo(0.096, within(1e-12));
    }

    @Test
    void inVersionOneTheColumnsAfterStatusAreNoAngleLimits() {
        String text = InputFile.read(Fixtures.THREE_BUS)
                .text()
                .replace("function mpc", "function [baseMVA, bus, gen, branch, areas, gencost]")
                .replace("mpc.", "")
                .replace("-360\t360", "71.9\t24.1");

        assertThat(CaseFile.read(InputFile.of(Path.of("old.m"), text)).grid()).isEqualTo(CLEAN);
    }

    @Test
    void readsAMatFileAndNamesTheKindsThatItCannot() {
        assertThat(CaseFile.read(InputFile.of(Path.of("case.mat"), MatFiles.threeBus()))
                        .grid())
                .isEqualTo(CLEAN);
        assertThatThrownBy(() -> CaseFile.read(InputFile.of(Path.of("case.mat"), "MATLAB 7.3 MAT-file")))
                .hasMessageContaining("-v7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
    void readsEveryEncoding(String charset) {
        byte[] bytes = Fixtures.threeBusWith("by hand", "à la main").text().getBytes(Charset.forName(charset));

        assertThat(CaseFile.read(InputFile.of(Path.of("case.m"), bytes)).grid()).isEqualTo(CLEAN);
    }

    @Test
    void looseTablesLoseNothingInSilence() {
        String script = InputFile.read(Fixtures.THREE_BUS)
                .text()
                .replaceFirst("function.*", "dcline = [1 3 1];")
                .replace("mpc.version = '2';", "")
                .replace("mpc.", "");

        assertThat(CaseFile.read(InputFile.of(Path.of("loose.m"), script)).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("not read as angle limits"),
                        second -> assertThat(second).contains("DC lines"));
    }
}
