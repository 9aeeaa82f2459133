package gridveil.cli;

import gridveil.base.Text;
import gridveil.results.Json;
import gridveil.report.Narrative;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** A short result for people: a label and a sentence per line. */
final class Report {
    private final PrintWriter out;

    Report(CommandLine.Model.CommandSpec command) {
        out = command.commandLine().getOut();
    }

    void line(String label, String text) {
        out.println(String.format(Locale.ROOT, "%-12s %s", label, Text.printable(text)));
    }

    void json(Record result) {
        out.println(Json.pretty(result));
    }

    void lines(List<Narrative.Line> lines) {
        lines.forEach(each -> line(each.label(), each.text()));
    }
}
