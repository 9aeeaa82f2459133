package gridveil.results;

import gridveil.base.Text;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.network.Interval;
import gridveil.network.Link;
import gridveil.network.ZoneConditions;
import gridveil.scenario.Setup;
import gridveil.scoring.RoundScore;
import gridveil.scoring.Summary;
import gridveil.scoring.TargetScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of one run, made from its folder alone. */
final class RunPage {
    private static final int POINTS = 500;
    private static final int MOST_MESSAGES = 3000;
    private static final int MOST_DRAWN_BUSES = 400;
    private static final int MOST_TARGETS = 24;
    private static final int MOST_WINDOWS = 8;

    /** Shared among all adversaries and windows, which keeps the page small. */
    private static final int ESTIMATES = 15_000;

    /** The part of a line of the trace that the timeline needs. */
    private record Timing(
            String link, double sentSeconds, @Nullable Double deliveredSeconds) {}

    private final RecordedRun run;
    private final Summary summary;
    private final List<RoundScore> rounds = new ArrayList<>();

    private RunPage(RecordedRun run) {
        this.run = run;
        summary = run.summary();
        Thinning thinning = new Thinning(summary.rounds(), POINTS);
        Csv.read(run.folder().resolve(RunFiles.ROUNDS), RoundScore.class, round -> {
            if (thinning.keeps(round.round())) {
                rounds.add(round);
            }
        });
    }

    static Page of(RecordedRun run) {
        RunPage page = new RunPage(run);
        Setup setup = run.setup();
        return new Page(
                "A run of " + setup.grid().buses().size() + " buses in "
                        + Text.count(setup.partition().size(), "zone", "zones"),
                Narrative.of(run.summary()),
                List.of(
                        new Page.Section("Convergence", page.convergence()),
                        new Page.Section(
                                "Grid and messages",
                                Stream.concat(Stream.of(page.drawing()), page.timeline().stream())
                                        .toList()),
                        new Page.Section("Adversaries", page.estimates())));
    }

    private List<Chart> convergence() {
        String gap = summary.bestBound() == null
                ? "How far the zones' cost is from the optimum."
                : "How far the best bound so far is from the optimum.";
        String mismatch = "The largest disagreement on a shared quantity.";
        return List.of(
                curve(
                        "Gap by round",
                        gap,
                        "Round",
                        RoundScore::round,
                        "Gap (%)",
                        round -> Math.abs(round.gapPercent())),
                curve(
                        "Gap by virtual time",
                        gap,
                        "Virtual time (s)",
                        RoundScore::virtualSeconds,
                        "Gap (%)",
                        round -> Math.abs(round.gapPercent())),
                curve(
                        "Mismatch by round",
                        mismatch,
                        "Round",
                        RoundScore::round,
                        "Mismatch (per unit)",
                        RoundScore::mismatch),
                curve(
                        "Mismatch by virtual time",
                        mismatch,
                        "Virtual time (s)",
                        RoundScore::virtualSeconds,
                        "Mismatch (per unit)",
                        RoundScore::mismatch));
    }

    private Chart curve(
            String title,
            String note,
            String xName,
            ToDoubleFunction<RoundScore> x,
            String yName,
            ToDoubleFunction<RoundScore> y) {
        List<Chart.Point> points = rounds.stream()
                .map(round -> Chart.Point.at(x.applyAsDouble(round), y.applyAsDouble(round)))
                .toList();
        return new Chart.Plot(
                title,
                note,
                Chart.Axis.linear(xName),
                Chart.Axis.log(yName),
                List.of(new Chart.Series(yName, Chart.Style.LINE, points)));
    }

    /** A grid too large to lay out is drawn with a node per zone. */
    private Chart drawing() {
        Grid grid = run.setup().grid();
        Partition partition = run.setup().partition();
        boolean whole = grid.buses().size() <= MOST_DRAWN_BUSES;
        List<Integer> ids = whole
                ? grid.buses().stream().map(Bus::id).toList()
                : IntStream.range(0, partition.size()).boxed().toList();
        IntUnaryOperator nodeOf = bus -> whole ? ids.indexOf(bus) : partition.zoneOf(bus);
        Set<Integer> targets = summary.adversaries().stream()
                .map(target -> nodeOf.applyAsInt(target.bus()))
                .collect(Collectors.toSet());
        return new Chart.Drawing(
                "The grid",
                (whole ? "Buses by zone." : "A node per zone.")
                        + " Ties are dashed, and a diamond marks an adversary's target.",
                IntStream.range(0, partition.size())
                        .mapToObj(Partition::zoneName)
                        .toList(),
                IntStream.range(0, ids.size())
                        .mapToObj(i -> whole
                                ? new Chart.Node(
                                        ids.get(i).toString(), partition.zoneOf(ids.get(i)), targets.contains(i))
                                : new Chart.Node(Partition.zoneName(i), i, targets.contains(i)))
                        .toList(),
                grid.branches().stream()
                        .map(branch -> new Chart.Edge(
                                nodeOf.applyAsInt(branch.from()),
                                nodeOf.applyAsInt(branch.to()),
                                partition.zoneOf(branch.from()) != partition.zoneOf(branch.to())))
                        .filter(edge -> edge.source() != edge.target())
                        .distinct()
                        .toList());
    }

    private Optional<Chart> timeline() {
        if (!run.hasMessages()) {
            return Optional.empty();
        }
        List<Link> links = Link.all(run.setup().partition().size());
        List<String> lanes = links.stream().map(Link::name).toList();
        List<Chart.Passage> passages = new ArrayList<>();
        double end = summary.virtualSeconds();
        for (int lane = 0; lane < links.size(); lane++) {
            ZoneConditions zone = run.setup().conditions().get(links.get(lane).zone());
            passages.addAll(faults(lane, zone.outages(), Chart.What.OUTAGE));
            passages.addAll(faults(lane, zone.crashes(), Chart.What.CRASH));
        }
        try (RowReader<Timing> trace = new RowReader<>(run.folder().resolve(RunFiles.MESSAGES), Timing.class)) {
            Stream.generate(trace::next)
                    .takeWhile(Optional::isPresent)
                    .limit(MOST_MESSAGES)
                    .flatMap(Optional::stream)
                    .forEach(message -> {
                        Double arrival = message.deliveredSeconds();
                        passages.add(new Chart.Passage(
                                lanes.indexOf(message.link()),
                                message.sentSeconds(),
                                arrival == null ? message.sentSeconds() : arrival,
                                arrival == null ? Chart.What.DROPPED : Chart.What.DELIVERED));
                    });
        }
        String which = summary.messages().sent() + summary.messages().duplicated() > MOST_MESSAGES
                ? "The first " + MOST_MESSAGES + " messages"
                : "Each message";
        return Optional.of(new Chart.Timeline(
                "Messages", which + ", from sending to arrival. Drag the slider to see more.", lanes, passages, end));
    }

    private List<Chart.Passage> faults(int lane, List<Interval> intervals, Chart.What what) {
        return intervals.stream()
                .map(fault -> new Chart.Passage(
                        lane,
                        fault.fromNanos() / 1e9,
                        Math.min(fault.untilNanos() / 1e9, summary.virtualSeconds()),
                        what))
                .filter(passage -> passage.from() < passage.to())
                .toList();
    }

    private List<Chart> estimates() {
        return summary.adversaries().stream()
                .limit(MOST_TARGETS)
                .map(this::estimates)
                .toList();
    }

    private Chart estimates(TargetScore target) {
        List<Chart.Series> series = new ArrayList<>();
        int drawn = summary.adversaries().stream()
                .limit(MOST_TARGETS)
                .mapToInt(each -> Math.min(each.windows().size(), MOST_WINDOWS))
                .sum();
        for (TargetScore.Window window :
                target.windows().stream().limit(MOST_WINDOWS).toList()) {
            List<Chart.Point> points =
                    TrialSample.read(run.folder(), target, window, Math.min(POINTS, ESTIMATES / drawn)).stream()
                            .map(trial -> Chart.Point.at(trial.firstRound() + trial.window() - 1, trial.estimateMw()))
                            .toList();
            series.add(new Chart.Series(window.length() + "-round windows", Chart.Style.DOTS, points));
        }
        series.add(Chart.Series.level(
                "truth", run.setup().grid().bus(target.bus()).orElseThrow().demandMw(), 0, summary.rounds()));
        return new Chart.Plot(
                target.name() + " on bus " + target.bus(),
                "Estimates by " + Text.keyword(target.attack()) + ", each at the last round of its window.",
                Chart.Axis.linear("Round"),
                Chart.Axis.linear("Demand (MW)"),
                series);
    }
}
