package gridveil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Place;
import gridveil.base.WholeFile;
import gridveil.grid.format.CaseFile;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Writes a case as a plain MATPOWER file.",
        footer = "%nExample: gridveil convert ieee14cdf.txt case14.m")
final class ConvertCommand implements Runnable {
    @Spec
    private CommandLine.Model.CommandSpec spec;

    @Parameters(index = "0", paramLabel = "CASE", description = "A MATPOWER or IEEE CDF file.")
    private Path file;

    @Parameters(index = "1", paramLabel = "OUT.m", description = "The file to write.")
    private Path target;

    @Option(names = "--force", description = "Replace OUT.m if it exists.")
    private boolean force;

    @Override
    public void run() {
        CaseFile read = CaseFile.read(InputFile.read(file));
        if (Files.isDirectory(target)) {
            throw new InputException(Place.of(target), "this is a folder", "Name the file to write.");
        }
        if (Files.exists(target) && !force) {
            throw new InputException(
                    Place.of(target), "this file exists", "Choose another name, or add --force to replace it.");
        }
        String name = String.valueOf(target.getFileName()).replaceFirst("\\.m$", "");
        WholeFile.write(target, read.asMatpower(name).getBytes(UTF_8));
        new Report(spec).line("Written", target.toString());
    }
}
