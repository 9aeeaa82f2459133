package gridveil.report;

import gridveil.adversary.ActiveAdversary;
import gridveil.base.NumberRanges;
import gridveil.results.RecordedRun;
import gridveil.scoring.Alarm;
import gridveil.scoring.Integrity;
import gridveil.spi.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When adversaries acted and alarms were raised, as marks for a run's curves and timeline. */
final class IntegrityMarks {
    /** More would hide the curve, and swell the page. */
    private static final int MOST_ALARMS = 500;

    private static final int MOST_SPANS = 50;

    private final RecordedRun run;
    private final List<Alarm> alarms = new ArrayList<>();
    private final Map<Integer, Double> closedSeconds = new HashMap<>(Map.of(0, 0.0));

    IntegrityMarks(RecordedRun run) {
        this.run = run;
        Integrity integrity = run.summary().integrity();
        long count = integrity == null ? 0 : integrity.caught() + integrity.falseAlarms();
        if (count > 0) {
            long stride = (count + MOST_ALARMS - 1) / MOST_ALARMS;
            AtomicLong seen = new AtomicLong();
            run.series().forEachAlarm(alarm -> {
                if (seen.getAndIncrement() % stride == 0) {
                    alarms.add(alarm);
                }
            });
        }
        Set<Integer> edges = run.setup().actions().stream()
                .flatMap(this::spans)
                .flatMap(span -> Stream.of(span.first() - 1, span.last()))
                .collect(Collectors.toSet());
        if (!edges.isEmpty()) {
            run.series().forEachRound(round -> {
                if (edges.contains(round.round())) {
                    closedSeconds.put(round.round(), round.virtualSeconds());
                }
            });
        }
    }

    /** The round that a stalled run was in counts too. */
    private Stream<NumberRanges.Span> spans(ActiveAdversary adversary) {
        int reached = Math.min(run.summary().rounds() + 1, run.setup().rounds());
        return adversary.rounds().spans().stream()
                .filter(span -> span.first() <= reached)
                .map(span -> new NumberRanges.Span(Math.max(span.first(), 1), Math.min(span.last(), reached)))
                .limit(MOST_SPANS);
    }

    private double seconds(int closedRound) {
        return closedSeconds.getOrDefault(closedRound, run.summary().virtualSeconds());
    }

    /** A band for each adversary, and the alarms as dots at the height of the curve. */
    List<Chart.Series> on(List<Chart.Point> curve, boolean byTime) {
        List<Chart.Series> marks = new ArrayList<>();
        if (curve.isEmpty()) {
            return marks;
        }
        if (!alarms.isEmpty()) {
            NavigableMap<Double, Double> heights = new TreeMap<>();
            curve.forEach(point -> heights.put(point.x(), point.y()));
            marks.add(new Chart.Series(
                    "alarms",
                    Chart.Style.DOTS,
                    alarms.stream()
                            .map(alarm -> byTime ? alarm.virtualSeconds() : alarm.round())
                            .distinct()
                            .map(x -> Chart.Point.at(
                                    x,
                                    Objects.requireNonNullElse(heights.ceilingEntry(x), heights.lastEntry())
                                            .getValue()))
                            .toList()));
        }
        for (ActiveAdversary adversary : run.setup().actions()) {
            marks.add(new Chart.Series(
                    adversary.name() + " acts",
                    Chart.Style.SPANS,
                    spans(adversary)
                            .flatMap(span -> byTime
                                    ? Stream.of(seconds(span.first() - 1), seconds(span.last()))
                                    : Stream.of(span.first() - 0.5, (double) span.last()))
                            .map(x -> Chart.Point.at(x, curve.get(0).y()))
                            .toList()));
        }
        return marks;
    }

    List<Chart.Passage> in(int lane, Link link) {
        Stream<Chart.Passage> attacks = run.setup().actions().stream()
                .filter(adversary -> adversary.actsOn(link))
                .flatMap(this::spans)
                .map(span ->
                        new Chart.Passage(lane, seconds(span.first() - 1), seconds(span.last()), Chart.What.ATTACK));
        Stream<Chart.Passage> raised = alarms.stream()
                .filter(alarm -> alarm.raisedBy().equals(link.to().name())
                        && (alarm.suspect().equals(link.name())
                                || alarm.suspect().equals(link.from().name())))
                .map(alarm ->
                        new Chart.Passage(lane, alarm.virtualSeconds(), alarm.virtualSeconds(), Chart.What.ALARM));
        return Stream.concat(attacks, raised).toList();
    }
}
