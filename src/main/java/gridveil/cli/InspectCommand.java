package gridveil.cli;

import gridveil.base.Text;
import gridveil.grid.Grid;
import gridveil.grid.format.CaseFile;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description = "Shows what a case file holds in service.",
        footer = "%nExample: gridveil inspect cases/case118.m")
final class InspectCommand implements Runnable {
    record Contents(
            int buses, int branches, int generators, double demandMw, double demandMvar, List<String> warnings) {}

    @Mixin
    private Printer printer;

    @Mixin
    private CaseArgument given;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public void run() {
        CaseFile read = given.read();
        Grid grid = read.equipment();
        Contents contents = new Contents(
                grid.buses().size(),
                grid.branches().size(),
                grid.generators().size(),
                Text.round(grid.demandMw(), 12),
                Text.round(grid.demandMvar(), 12),
                read.warnings());
        if (json) {
            printer.json(contents);
            return;
        }
        printer.line("Buses", Integer.toString(contents.buses()));
        printer.line("Branches", Integer.toString(contents.branches()));
        printer.line("Generators", Integer.toString(contents.generators()));
        printer.line(
                "Demand", Text.number(contents.demandMw()) + " MW, " + Text.number(contents.demandMvar()) + " MVAr");
    }
}
