package gridveil.scoring;

import static java.util.Objects.requireNonNull;

import gridveil.attack.AdversarySettings;
import gridveil.attack.Estimate;
import gridveil.grid.Grid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Median;

/** Holds adversaries' estimates against the true demands. */
public final class AttackScores {
    private final List<AdversarySettings> adversaries;
    private final Map<Series, List<Trial>> trials = new LinkedHashMap<>();
    private final Grid truth;

    private record Series(String adversary, int bus, int window) {}

    public AttackScores(List<AdversarySettings> adversaries, Grid truth) {
        this.adversaries = adversaries;
        this.truth = truth;
        for (AdversarySettings adversary : adversaries) {
            for (int bus : adversary.targetBuses()) {
                adversary
                        .windows()
                        .forEach(window -> trials.put(new Series(adversary.name(), bus, window), new ArrayList<>()));
            }
        }
    }

    public void add(String adversary, List<Estimate> estimates) {
        for (Estimate estimate : estimates) {
            double trueMw = truth.bus(estimate.bus()).orElseThrow().demandMw();
            series(adversary, estimate.bus(), estimate.window())
                    .add(new Trial(
                            adversary,
                            estimate.bus(),
                            estimate.window(),
                            estimate.firstRound(),
                            estimate.mw(),
                            trueMw,
                            errorPercent(estimate.mw(), trueMw)));
        }
    }

    /** By adversary, bus, window and round, so not in the order in which threads happened to deliver them. */
    public List<Trial> trials() {
        return trials.values().stream().flatMap(List::stream).toList();
    }

    public List<TargetScore> scores() {
        return adversaries.stream()
                .flatMap(adversary -> adversary.targetBuses().stream().map(bus -> score(adversary, bus)))
                .toList();
    }

    private TargetScore score(AdversarySettings adversary, int bus) {
        List<Trial> pooled = adversary.windows().stream()
                .flatMap(length -> series(adversary.name(), bus, length).stream())
                .toList();
        return new TargetScore(
                adversary.name(),
                bus,
                pooled.isEmpty() ? null : successPercent(adversary, pooled),
                adversary.windows().stream()
                        .map(length -> score(adversary, bus, length))
                        .toList());
    }

    private TargetScore.Window score(AdversarySettings adversary, int bus, int length) {
        double[] errors = series(adversary.name(), bus, length).stream()
                .mapToDouble(Trial::errorPercent)
                .toArray();
        if (errors.length == 0) {
            return new TargetScore.Window(length, 0, null, null, null);
        }
        return new TargetScore.Window(
                length,
                errors.length,
                Mean.of(errors).getAsDouble(),
                Median.withDefaults().evaluate(errors),
                successPercent(adversary, series(adversary.name(), bus, length)));
    }

    private static double successPercent(AdversarySettings adversary, List<Trial> trials) {
        long successes = trials.stream()
                .filter(trial -> trial.errorPercent() <= adversary.successPercent())
                .count();
        return 100 * (double) successes / trials.size();
    }

    private List<Trial> series(String adversary, int bus, int window) {
        return requireNonNull(trials.get(new Series(adversary, bus, window)));
    }

    private static double errorPercent(double estimateMw, double trueMw) {
        return 100 * Math.abs((estimateMw - trueMw) / trueMw);
    }
}
