package gridveil.cli;

import gridveil.base.InputFile;
import gridveil.base.Text;
import gridveil.grid.format.CaseFile;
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

        OutputFile.write(target, read.asMatpower(Text.stem(target)), force);
        new Report(spec).line("Written", target.toString());
    }
}
