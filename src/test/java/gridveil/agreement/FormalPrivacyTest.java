package gridveil.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gridveil.Recording;
import gridveil.scoring.Summary;
import gridveil.scoring.Trial;
import gridveil.study.Audit;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.Variance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the formal mechanisms cost and withstand. It prints the tables of docs/privacy.md. */
@Tag("agreement")
class FormalPrivacyTest {
    private static final int SEEDS = 40;
    private static final String CONVERGED =
            "algorithm.name=fast-admm rounds=3000 stop.agreed=true tolerance={mismatch=1e-4,gap-percent=1e-3} privacy.mechanism=input ";
    private static final List<String> ATTACKS = List.of("fit", "likelihood", "dual-value", "balance", "power-factor");

    private static List<Summary> converged(String grid, int seeds, String settings) {
        List<Summary> runs = Runs.overSeeds(seeds, seed -> {
            String all = CONVERGED + settings + " seed=" + seed;
            return Runs.summary(
                    grid.startsWith("pglib")
                            ? Runs.onPublicCase(grid, "zones=areas " + all)
                            : Runs.onPaperGrid(grid, all),
                    1);
        });
        assertThat(runs).allMatch(Summary::agreed);
        return runs;
    }

    /** On the 73-bus grid a median of 40 seeds varies by a factor of two, and falls on either side of the limit. */
    @ParameterizedTest
    @CsvSource({"case14, 40, 0.1", "case118, 40, 0.1", "pglib_opf_case73_ieee_rts, 200, 0.2"})
    void thePosteriorMakesASmallEpsilonCheap(String grid, int seeds, double mostPercent) {
        assumeTrue(Runs.WHOLE || seeds == SEEDS);
        Runs.heading(
                "Excess in percent at ε = 0.1 on " + grid,
                "Zones work with",
                "Median",
                "Mean",
                "90th percentile",
                "Exports moved, MW");
        if (Runs.WHOLE) {
            print("drawn", converged(grid, SEEDS, "privacy.epsilon=0.1"));
            print(
                    "posterior, 10% forecast",
                    converged(grid, SEEDS, "privacy={epsilon=0.1,estimate=posterior} forecast.error=0.1"));
        }
        List<Summary> runs = converged(grid, seeds, "privacy={epsilon=0.1,estimate=posterior}");
        IntStream.of(SEEDS, seeds)
                .distinct()
                .forEach(first -> print("posterior, " + first + " seeds", runs.subList(0, first)));
        assertThat(Runs.median(runs, run -> run.settlement().excessPercent())).isLessThan(mostPercent);
    }

    private static void print(String name, List<Summary> runs) {
        double[] excess = runs.stream()
                .mapToDouble(run -> run.settlement().excessPercent())
                .toArray();
        Runs.print(
                name,
                Median.withDefaults().evaluate(excess),
                Mean.of(excess).getAsDouble(),
                Quantile.withDefaults().evaluate(excess, 0.9),
                Runs.median(runs, run -> run.settlement().exportShortfallMw()));
    }

    @ParameterizedTest
    @CsvSource({"case14, 40", "case118, 40", "pglib_opf_case73_ieee_rts, 200"})
    void drawnDemandsAtLeastHalveTheCostOfAForecast(String grid, int seeds) {
        assumeTrue(Runs.WHOLE || seeds == SEEDS);
        List<Summary> runs = converged(grid, seeds, "privacy={epsilon=1,estimate=posterior} forecast.error=0.1");
        Runs.heading(
                "Excess in percent with a 10% forecast on " + grid, "Seeds", "Posterior at ε = 1", "Forecast alone");
        ToDoubleFunction<Summary> shared = run -> run.settlement().excessPercent();
        ToDoubleFunction<Summary> alone = run -> run.settlement().forecastOnlyExcessPercent();
        IntStream.of(SEEDS, seeds)
                .distinct()
                .forEach(first -> Runs.print(
                        first,
                        Runs.median(runs.subList(0, first), shared),
                        Runs.median(runs.subList(0, first), alone)));
        assertThat(Runs.median(runs, shared)).isLessThanOrEqualTo(Runs.median(runs, alone) / 2);
    }

    /** Paired by seed and load. An attack that only equals Bayes's is accused on one choice of seeds in a thousand. */
    @ParameterizedTest
    @CsvSource({"0.1, drawn", "1, drawn", "1, posterior"})
    void noAttackBeatsTheBayesEstimate(double epsilon, String estimate) {
        String adversaries = Stream.concat(ATTACKS.stream(), Stream.of("bayes"))
                .map("%1$s{target-buses=each,attack=%1$s,rounds=\"21-24\",windows=[4]}"::formatted)
                .collect(Collectors.joining(",", "adversaries={", "}"));
        List<Trial> trials = Runs.overSeeds(
                        SEEDS,
                        seed -> Recording.of(
                                        Runs.onPaperGrid(
                                                "case14",
                                                "rounds=24 forecast.error=0.1 privacy={mechanism=input,protects=load,epsilon=%s,estimate=%s} seed=%d %s"
                                                        .formatted(epsilon, estimate, seed, adversaries)),
                                        1)
                                .trials())
                .stream()
                .flatMap(List::stream)
                .toList();
        double[] bayes = squaredErrors(trials, "bayes");
        Runs.heading("Error in percent at ε = " + epsilon + ", " + estimate, "Attack", "Root mean square");
        Runs.print("bayes", Math.sqrt(Mean.of(bayes).getAsDouble()));
        if (estimate.equals("drawn")) {
            assertThat(Mean.of(bayes).getAsDouble())
                    .isLessThan(0.9 * Mean.of(squaredErrors(trials, "balance")).getAsDouble());
        }
        for (String attack : ATTACKS) {
            double[] errors = squaredErrors(trials, attack);
            Runs.print(attack, Math.sqrt(Mean.of(errors).getAsDouble()));
            assertThat(errors).hasSameSizeAs(bayes);
            double[] lead = IntStream.range(0, bayes.length)
                    .mapToDouble(i -> bayes[i] - errors[i])
                    .toArray();
            assertThat(Mean.of(lead).getAsDouble())
                    .isLessThan(3.1 * Math.sqrt(Variance.of(lead).getAsDouble() / lead.length) + 0.01);
        }
    }

    private static double[] squaredErrors(List<Trial> trials, String adversary) {
        return trials.stream()
                .filter(trial -> trial.adversary().equals(adversary))
                .mapToDouble(trial -> trial.errorPercent() * trial.errorPercent())
                .toArray();
    }

    @Test
    void gaussianNoiseMakesABudgetForTheWholeRunCheaper() {
        Runs.heading(
                "budget = whole-run over 1,000 rounds of case14",
                "ε",
                "Noise",
                "Composed ε",
                "Gap of the bound, %",
                "Mismatch",
                "Excess, %");
        for (String epsilon : Runs.WHOLE ? List.of("1", "10") : List.of("1")) {
            List<Double> gaps = Stream.of("laplace", "gaussian")
                    .map(noise -> {
                        List<Summary> runs = Runs.overSeeds(
                                Runs.WHOLE ? SEEDS : 6,
                                seed -> Runs.summary(
                                        Runs.onPaperGrid(
                                                "case14",
                                                "rounds=1000 privacy={budget=whole-run,epsilon=%s,noise=%s} seed=%d"
                                                        .formatted(epsilon, noise, seed)),
                                        1));
                        Runs.print(
                                epsilon,
                                noise,
                                Runs.median(runs, run -> run.privacy().epsilonComposed()),
                                Runs.median(runs, Summary::gapPercent),
                                Runs.median(runs, run -> run.schedule().mismatch()),
                                Runs.median(runs, run -> run.settlement().excessPercent()));
                        return Runs.median(runs, Summary::gapPercent);
                    })
                    .toList();
            assertThat(gaps.get(1)).isLessThan(gaps.get(0));
        }
    }

    /** The second ε of each is that at which the noise is a tenth. Seeded; a true claim is refuted on at most one seed in twenty. */
    @ParameterizedTest
    @CsvSource({
        "estimate=drawn, 10",
        "estimate=posterior, 10",
        "protects=load, 10",
        "adjacency-mw=5, 10",
        "noise=gaussian, 14.43",
        "'noise=gaussian,adjacency-mw=5,estimate=posterior,protects=load', 14.43"
    })
    void anAuditPassesEachFormalMechanismAndCatchesATenthOfItsNoise(String settings, double tooLarge) {
        DoubleUnaryOperator bound = epsilon -> Audit.of(
                        Runs.onPaperGrid(
                                "case14",
                                "rounds=5 forecast.error=0.1 privacy={mechanism=input,epsilon=" + epsilon + ","
                                        + settings + "}"),
                        3,
                        200,
                        2,
                        () -> {})
                .epsilonLowerBound();
        double honest = bound.applyAsDouble(1);
        double broken = bound.applyAsDouble(tooLarge);
        Runs.print(settings, honest, broken);
        assertThat(honest).isLessThanOrEqualTo(1);
        assertThat(broken).isGreaterThan(1);
    }
}
