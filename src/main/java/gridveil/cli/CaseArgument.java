package gridveil.cli;

import gridveil.base.InputFile;
import gridveil.grid.format.CaseFile;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The case file that a command starts with. */
final class CaseArgument {
    @Parameters(index = "0", paramLabel = "CASE", description = "A MATPOWER .m or .mat file, or an IEEE CDF file.")
    private Path file;

    Path file() {
        return file;
    }

    CaseFile read() {
        return CaseFile.read(InputFile.read(file));
    }
}
