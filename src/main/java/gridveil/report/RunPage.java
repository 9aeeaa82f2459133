package gridveil.report;

import static java.util.Objects.requireNonNull;

import gridveil.base.Text;
import gridveil.results.RecordedRun;
import gridveil.scenario.Setup;
import gridveil.scoring.RoundScore;
import gridveil.scoring.Summary;
import gridveil.scoring.TargetScore;
import gridveil.scoring.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The report of one run, made from its folder alone. */
public final class RunPage {
    private static final int POINTS = 500;
    private static final int MOST_TARGETS = 24;
    private static final int MOST_WINDOWS = 8;

    /** Shared among all adversaries and windows, which keeps the page small. */
    private static final int ESTIMATES = 15_000;

    private final RecordedRun run;
    private final Summary summary;
    private final IntegrityMarks marks;
    private final List<RoundScore> rounds = new ArrayList<>();

    private RunPage(RecordedRun run) {
        this.run = run;
        summary = run.summary();
        marks = new IntegrityMarks(run);
        Thinning thinning = new Thinning(summary.rounds(), POINTS);
        run.series().forEachRound(round -> {
            if (thinning.keeps(round.round()) && round.isScored()) {
                rounds.add(round);
            }
        });
    }

    public static byte[] html(RecordedRun run) {
        RunPage page = new RunPage(run);
        Setup setup = run.setup();
        String title = "A run of " + setup.caseName() + " in "
                + Text.count(setup.partition().size(), "zone", "zones");
        List<Page.Section> sections = List.of(
                new Page.Section("Convergence", page.convergence()),
                new Page.Section(
                        "Grid and messages",
                        Stream.concat(Stream.of(GridDrawing.of(run)), MessageTimeline.of(run, page.marks).stream())
                                .toList()),
                new Page.Section("Adversaries", page.estimates()));
        return new Page(title, Narrative.of(setup, run.summary()), sections).html();
    }

    private List<Chart> convergence() {
        String gap = summary.bestBound() == null
                ? "How far the zones' cost is from the optimum."
                : "How far the best bound so far is from the optimum. A bound is no dispatch.";
        return Stream.concat(
                        curves("Gap", "%", gap, round -> Math.abs(requireNonNull(round.gapPercent()))),
                        curves(
                                "Mismatch",
                                "per unit",
                                "The largest disagreement on a shared quantity.",
                                round -> requireNonNull(round.mismatch())))
                .toList();
    }

    private Stream<Chart> curves(String name, String unit, String note, ToDoubleFunction<RoundScore> y) {
        Chart.Axis axis = Chart.Axis.log(name + " (" + unit + ")");
        return Stream.of(
                new Chart.Plot(name + " by round", note, Chart.Axis.linear("Round"), axis, line(axis, false, y)),
                new Chart.Plot(
                        name + " by virtual time",
                        note,
                        Chart.Axis.linear("Virtual time (s)"),
                        axis,
                        line(axis, true, y)));
    }

    private List<Chart.Series> line(Chart.Axis axis, boolean byTime, ToDoubleFunction<RoundScore> y) {
        List<Chart.Point> points = rounds.stream()
                .map(round -> Chart.Point.at(byTime ? round.virtualSeconds() : round.round(), y.applyAsDouble(round)))
                .toList();
        return Stream.concat(
                        Stream.of(new Chart.Series(axis.name(), Chart.Style.LINE, points)),
                        marks.on(points, byTime).stream())
                .toList();
    }

    private List<Chart> estimates() {
        List<TargetScore> targets =
                summary.adversaries().stream().limit(MOST_TARGETS).toList();
        int series = targets.stream()
                .mapToInt(target -> Math.min(target.windows().size(), MOST_WINDOWS))
                .sum();
        return targets.stream()
                .map(target -> estimates(target, Math.min(POINTS, ESTIMATES / series)))
                .toList();
    }

    private Chart estimates(TargetScore target, int pointsEach) {
        List<List<Trial>> samples = TrialSample.read(run.series(), target, pointsEach);
        List<Chart.Series> series = new ArrayList<>();
        for (int window = 0; window < Math.min(samples.size(), MOST_WINDOWS); window++) {
            List<Chart.Point> points = samples.get(window).stream()
                    .map(trial -> Chart.Point.at(trial.firstRound() + trial.window() - 1, trial.estimateMw()))
                    .toList();
            series.add(new Chart.Series(
                    target.windows().get(window).length() + "-round windows", Chart.Style.DOTS, points));
        }
        series.add(Chart.Series.level(
                "truth", run.setup().grid().bus(target.bus()).orElseThrow().demandMw(), 0, summary.rounds()));
        return new Chart.Plot(
                target.name() + " on bus " + target.bus(),
                "Estimates by " + target.attack() + ", each at the last round of its window.",
                Chart.Axis.linear("Round"),
                Chart.Axis.linear("Demand (MW)"),
                series);
    }
}
