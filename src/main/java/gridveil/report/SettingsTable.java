package gridveil.report;

import gridveil.results.StudyPlan;
import gridveil.results.StudyTables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;

/** A study's settings, a row each, with how often the zones agreed. */
final class SettingsTable {
    private static final int MOST_ROWS = 500;

    private record Column(String heading, String result) {}

    private static final List<Column> MEDIANS = List.of(
            new Column("Rounds to agreement", "rounds_to_agreement"),
            new Column("Mismatch (per unit)", "schedule.mismatch"),
            new Column("Schedule's gap (%)", "schedule.gap_percent"),
            new Column("Settled excess (%)", "settlement.excess_percent"));

    private SettingsTable() {}

    static Chart of(StudyPlan plan, StudyTables tables) {
        List<String> headings = Stream.of(
                        plan.keys().stream(),
                        Stream.of("Runs", "Completed", "Agreed (%)"),
                        MEDIANS.stream().map(Column::heading))
                .flatMap(part -> part)
                .toList();
        return new Chart.Table(
                "Settings",
                "The last four columns are medians over the runs that have the figure.",
                headings,
                IntStream.range(0, Math.min(plan.settings().size(), MOST_ROWS))
                        .mapToObj(setting -> row(plan, tables, setting))
                        .toList());
    }

    private static List<String> row(StudyPlan plan, StudyTables tables, int setting) {
        List<String> cells = new ArrayList<>(plan.settings().get(setting));
        cells.add(Integer.toString(plan.seeds().size()));
        cells.add(Long.toString(plan.runsOf(setting).stream()
                .filter(run -> tables.status(run).equals("completed"))
                .count()));
        cells.add(Chart.Table.cell(
                tables.agreedShare(setting).map(share -> 100 * share).orElse(null)));
        for (Column column : MEDIANS) {
            double[] figures = tables.figures(setting, column.result());
            cells.add(
                    figures.length == 0
                            ? ""
                            : Chart.Table.cell(Median.withDefaults().evaluate(figures)));
        }
        return cells;
    }
}
