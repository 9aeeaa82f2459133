package gridveil.results;

import gridveil.base.Text;
import gridveil.scoring.TargetScore;
import gridveil.scoring.Trial;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a study: all settings side by side, and then the curves of each group. */
final class StudyPage {
    private static final int MOST_GROUPS = 16;
    private static final int MOST_CURVES = 12;
    private static final int MOST_TARGETS = 4;

    /** Shared among all settings that are drawn, which keeps the page small whatever the study. */
    private static final int POINTS = 2400;

    private static final String MEANS = "Means over seeds, with 95% intervals.";
    private static final String BANDS =
            "Medians over up to " + SeedCurves.MOST_SEEDS + " seeds, in bands of their range.";

    private final StudyFolder study;
    private final StudyPlan plan;
    private final StudyTables tables;
    private final StudyLayout layout;
    private final int pointsEach;
    private final List<StudyLayout.Group> groups;

    StudyPage(StudyFolder study, StudyTables tables) {
        this.study = study;
        this.tables = tables;
        plan = study.plan();
        layout = new StudyLayout(plan);
        groups = layout.groups().stream().limit(MOST_GROUPS).toList();
        pointsEach = Math.min(
                100,
                POINTS
                        / groups.stream()
                                .mapToInt(group -> Math.min(group.settings().size(), MOST_CURVES))
                                .sum());
    }

    Page page() {
        List<Chart> overview = List.of(
                compared(
                        "Rounds to a 1% gap",
                        "Of the runs that got there. ",
                        Chart.Axis.log("Rounds"),
                        group -> List.of("rounds_to_1_percent")),
                compared(
                        "Virtual time to a 1% gap",
                        "Of the runs that got there. ",
                        Chart.Axis.log("Virtual time (s)"),
                        group -> List.of("virtual_seconds_to_1_percent")),
                compared(
                        "Chance of success",
                        "Of each adversary, over all its windows. ",
                        Chart.Axis.linear("Successful estimates (%)"),
                        group -> targets(group).stream()
                                .map(target -> prefix(target) + "success_percent")
                                .toList()),
                compared("Final gap", "", Chart.Axis.log("Gap (%)"), group -> List.of("gap_percent")),
                compared(
                        "Settlement cost",
                        "",
                        Chart.Axis.log("Above the optimum (%)"),
                        group -> List.of("settlement.excess_percent")));
        return new Page(
                "The study " + plan.name(),
                findings(),
                Stream.concat(
                                Stream.of(new Page.Section("All settings", overview)),
                                groups.stream().map(this::section))
                        .toList());
    }

    private List<Narrative.Line> findings() {
        Map<String, Long> statuses = IntStream.range(0, plan.runs())
                .mapToObj(tables::status)
                .collect(Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()));
        int converged = IntStream.range(0, plan.settings().size())
                .map(setting -> tables.spread(setting, "rounds_to_1_percent")
                        .map(Spread::count)
                        .orElse(0))
                .sum();
        List<Narrative.Line> lines = new ArrayList<>(List.of(
                new Narrative.Line(
                        "Study",
                        plan.name() + ": " + Text.count(plan.settings().size(), "setting", "settings")
                                + (plan.keys().isEmpty() ? "" : " of " + String.join(", ", plan.keys())) + ", with "
                                + Text.count(plan.seeds().size(), "seed", "seeds")),
                new Narrative.Line(
                        "Runs",
                        statuses.entrySet().stream()
                                        .map(status -> status.getValue() + " " + status.getKey())
                                        .collect(Collectors.joining(", "))
                                + "; " + converged + " came within 1%")));
        if (layout.groups().size() > MOST_GROUPS || groups.get(0).settings().size() > MOST_CURVES) {
            lines.add(new Narrative.Line(
                    "",
                    "(the report shows " + MOST_GROUPS + " groups of " + MOST_CURVES
                            + " curves at most; summary.csv has every setting)"));
        }
        return lines;
    }

    private Chart compared(String title, String note, Chart.Axis y, Function<StudyLayout.Group, List<String>> results) {
        List<Chart.Series> series = new ArrayList<>();
        for (StudyLayout.Group group : groups) {
            List<String> names = results.apply(group);
            for (String name : names) {
                List<Chart.Point> points = IntStream.range(0, group.settings().size())
                        .boxed()
                        .flatMap(x -> point(x, group.settings().get(x), name).stream())
                        .toList();
                series.add(new Chart.Series(
                        group.name()
                                + (names.size() > 1 ? ", " + name.replaceAll("^adversaries\\.|\\.[^.]*$", "") : ""),
                        Chart.Style.DOTS,
                        points));
            }
        }
        return new Chart.Plot(title, note + MEANS, layout.axis(), y, series);
    }

    private Optional<Chart.Point> point(int x, int setting, String name) {
        return tables.spread(setting, name)
                .map(spread -> Chart.Point.within(x, spread.mean(), spread.low(), spread.high()));
    }

    private Page.Section section(StudyLayout.Group group) {
        List<Integer> settings = group.settings().stream().limit(MOST_CURVES).toList();
        List<Chart.Series> gaps = new ArrayList<>();
        List<Chart.Series> objectives = new ArrayList<>();
        for (int setting : settings) {
            SeedCurves curves = new SeedCurves(study, setting, pointsEach);
            gaps.add(curves.series(layout.name(setting), round -> Math.abs(round.gapPercent())));
            objectives.add(curves.series(
                    layout.name(setting), round -> round.dualValue() == null ? round.cost() : round.dualValue()));
        }
        double lastRound = gaps.stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Chart.Point::x)
                .max()
                .orElse(1);
        settings.stream()
                .flatMap(setting -> tables.spread(setting, "settlement.optimum").stream())
                .map(Spread::mean)
                .distinct()
                .forEach(optimum -> objectives.add(Chart.Series.level("optimum", optimum, 1, lastRound)));
        List<Chart> charts = new ArrayList<>(List.of(
                new Chart.Plot("Gap by round", BANDS, Chart.Axis.log("Round"), Chart.Axis.log("Gap (%)"), gaps),
                new Chart.Plot(
                        "Objective by round",
                        "Each round's dual value, or for ADMM the zones' cost. " + BANDS,
                        Chart.Axis.log("Round"),
                        Chart.Axis.linear("Objective ($/h)"),
                        objectives)));
        for (TargetScore target : targets(group)) {
            List<Integer> lengths = scores(settings)
                    .filter(own -> prefix(own).equals(prefix(target)))
                    .flatMap(own -> own.windows().stream())
                    .map(TargetScore.Window::length)
                    .distinct()
                    .sorted()
                    .toList();
            charts.add(lengths.size() > 1 ? errorByWindow(target, lengths, settings) : errorByRound(target, settings));
        }
        return new Page.Section(group.name(), charts);
    }

    private Chart errorByWindow(TargetScore target, List<Integer> lengths, List<Integer> settings) {
        List<Chart.Series> series = settings.stream()
                .map(setting -> new Chart.Series(
                        layout.name(setting),
                        Chart.Style.DOTS,
                        IntStream.range(0, lengths.size())
                                .boxed()
                                .flatMap(x -> point(
                                        x,
                                        setting,
                                        StudyTables.windowPrefix(prefix(target), lengths.get(x)) + "mean_error_percent")
                                        .stream())
                                .toList()))
                .toList();
        Chart.Axis windows = new Chart.Axis(
                "Window (rounds)", false, lengths.stream().map(String::valueOf).toList());
        return new Chart.Plot(
                "Error of " + target.name() + " on bus " + target.bus(),
                MEANS,
                windows,
                Chart.Axis.log("Mean error (%)"),
                series);
    }

    private Chart errorByRound(TargetScore target, List<Integer> settings) {
        List<Chart.Series> series = new ArrayList<>();
        for (int setting : settings) {
            int run = firstFinished(setting);
            study.summary(run).stream()
                    .flatMap(summary -> summary.adversaries().stream())
                    .filter(own -> prefix(own).equals(prefix(target)))
                    .forEach(own -> {
                        List<Trial> trials = TrialSample.read(
                                study.run(run).folder(), own, own.windows().get(0), pointsEach);
                        series.add(new Chart.Series(
                                layout.name(setting),
                                Chart.Style.LINE,
                                trials.stream()
                                        .map(trial -> Chart.Point.at(trial.firstRound(), trial.errorPercent()))
                                        .toList()));
                    });
        }
        return new Chart.Plot(
                "Error of " + target.name() + " on bus " + target.bus(),
                "Estimates of the first seed.",
                Chart.Axis.linear("First round of the window"),
                Chart.Axis.log("Error (%)"),
                series);
    }

    /** The first few adversaries and buses that some setting of the group has. */
    private List<TargetScore> targets(StudyLayout.Group group) {
        Set<String> seen = new HashSet<>();
        return scores(group.settings())
                .filter(target -> seen.add(prefix(target)))
                .limit(MOST_TARGETS)
                .toList();
    }

    private Stream<TargetScore> scores(List<Integer> settings) {
        return settings.stream()
                .flatMap(setting -> study.summary(firstFinished(setting)).stream())
                .flatMap(summary -> summary.adversaries().stream());
    }

    private int firstFinished(int setting) {
        List<Integer> runs = plan.runsOf(setting);
        return runs.stream()
                .filter(run -> study.summary(run).isPresent())
                .findFirst()
                .orElse(runs.get(0));
    }

    private static String prefix(TargetScore target) {
        return StudyTables.targetPrefix(target.name(), target.bus());
    }
}
