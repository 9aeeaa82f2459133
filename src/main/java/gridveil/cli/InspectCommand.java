package gridveil.cli;

import gridveil.base.InputFile;
import gridveil.base.Text;
import gridveil.grid.Grid;
import gridveil.grid.format.CaseFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Shows what a case file holds in service.",
        footer = "%nExample: gridveil inspect cases/case118.m")
final class InspectCommand implements Runnable {
    record Contents(
            int buses, int branches, int generators, double demandMw, double demandMvar, List<String> warnings) {}

    @Spec
    private CommandLine.Model.CommandSpec spec;

    @Parameters(paramLabel = "CASE", description = "A MATPOWER or IEEE CDF file.")
    private Path file;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public void run() {
        CaseFile read = CaseFile.read(InputFile.read(file));
        Grid grid = read.equipment();
        Contents contents = new Contents(
                grid.buses().size(),
                grid.branches().size(),
                grid.generators().size(),
                Text.round(grid.demandMw(), 12),
                Text.round(grid.demandMvar(), 12),
                read.warnings());
        Report report = new Report(spec);
        if (json) {
            report.json(contents);
            return;
        }
        report.line("Buses", Integer.toString(contents.buses()));
        report.line("Branches", Integer.toString(contents.branches()));
        report.line("Generators", Integer.toString(contents.generators()));
        report.line(
                "Demand", Text.number(contents.demandMw()) + " MW, " + Text.number(contents.demandMvar()) + " MVAr");
    }
}
