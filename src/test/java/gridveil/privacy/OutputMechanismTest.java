package gridveil.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gridveil.Fixtures;
import gridveil.Recording;
import gridveil.base.RandomStreams;
import gridveil.base.Text;
import gridveil.base.Vector;
import gridveil.grid.Branch;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.Modelling;
import gridveil.grid.Range;
import gridveil.opf.ZoneProblem;
import gridveil.scenario.Setup;
import gridveil.scoring.Summary;
import gridveil.spi.Objective;
import gridveil.spi.privacy.Mechanism;
import gridveil.spi.privacy.Subproblem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On bus 2 of the three-bus grid alone: it has no generator, so its two ties must bring in exactly its load. */
class OutputMechanismTest {
    private static final Grid MIDDLE = Fixtures.grid(Fixtures.THREE_BUS).part(Set.of(2));
    private static final Grid END = Fixtures.grid(Fixtures.THREE_BUS).part(Set.of(3));

    /** Pays 24 $/MWh for what bus 3 sends into its tie, and a little for the other quantities to pin them down. */
    private static final Objective MARKET = Objective.linear(Vector.of(0, 10, -2400, 10, -100, 0));

    private static final int PT = 2;

    @Test
    void theSensitivityOfAnImportIsTheShareBetaOfTheLoad() {
        ZoneProblem problem = new ZoneProblem(END);
        Vector base = problem.solve(MARKET).orElseThrow().shared();
        Sensitivity sensitivity = Sensitivity.measure(problem, base, 0.05, 3);

        // G3 runs at 20 MW at this price whatever the load, so the tie carries all of 5% of 60 MW.
        assertThat(base.get(PT)).isCloseTo(-0.4, within(0.01));
        assertThat(sensitivity.delta().get(PT)).isCloseTo(0.03, within(5e-4));
        assertThat(sensitivity.solves()).isEqualTo(6);
    }

    @Test
    void anInfeasibleProbeIsPulledBackToTheEdgeAndCounted() {
        // One tie of 102 MVA and no reactive load: bus 2 can take 2 MW more, less the line's own reactive use.
        Grid radial = new Grid(
                100,
                List.of(new Bus(2, 1, 100, 0, 0, 0, new Range(0.9, 1.1))),
                List.of(new Branch(1, 1, 2, 0, 0.001, 0, 102, 1, 0, Range.UNLIMITED)),
                List.of(),
                MIDDLE.farEnds().subList(0, 1),
                Set.of(),
                Modelling.SOC);
        ZoneProblem problem = new ZoneProblem(radial);
        Sensitivity sensitivity = Sensitivity.measure(
                problem,
                problem.solve(Objective.linear(Vector.zeros(6))).orElseThrow().shared(),
                0.05,
                1);

        assertThat(sensitivity.pulledBack()).isEqualTo(1);
        assertThat(sensitivity.delta().get(0)).isCloseTo(0.05, within(1e-6));
        assertThat(problem.probe(List.of(new Subproblem.Probe(2, 1.9), new Subproblem.Probe(2, 2.1))))
                .extracting(Optional::isPresent)
                .containsExactly(true, false);
    }

    /** Seeded, so it never flickers. A correct mechanism fails on one seed in a thousand. */
    @ParameterizedTest
    @CsvSource({"PER_ROUND, 0.5, 1", "WHOLE_RUN, 0.5, 40"})
    void theNoiseIsLaplaceByKolmogorovSmirnov(OutputMechanism.Budget budget, double epsilon, double factor) {
        ZoneProblem problem = new ZoneProblem(END);
        double scale = factor
                * Sensitivity.measure(
                                problem, problem.solve(MARKET).orElseThrow().shared(), 0.05, 1)
                        .delta()
                        .get(PT)
                / epsilon;
        Mechanism mechanism = Fixtures.threeBus("privacy.epsilon=" + epsilon, "privacy.budget=" + Text.keyword(budget))
                .mechanism();
        Vector exact = problem.solve(MARKET).orElseThrow().shared();
        double[] noise = IntStream.rangeClosed(1, 5000)
                .mapToObj(round -> new RandomStreams(1).stream(RandomStreams.Purpose.OUTPUT_NOISE, "zone", round))
                .mapToDouble(draws ->
                        mechanism.release(problem, exact, 40, draws).shared().get(PT) - exact.get(PT))
                .toArray();

        assertThat(pValue(noise, scale)).isGreaterThan(0.001);
        assertThat(pValue(noise, 1.3 * scale)).isLessThan(0.001);
    }

    private static double pValue(double[] sample, double scale) {
        return KolmogorovSmirnovTest.withDefaults()
                .test(sample, LaplaceDistribution.of(0, scale)::cumulativeProbability)
                .getPValue();
    }

    @Test
    void withoutNoiseNoProbeIsSolved() {
        Summary summary = Recording.of(Fixtures.threeBus()).summary();

        assertThat(summary.solves()).as("one for each of 2 zones and 20 rounds").isBetween(1L, 40L);
    }

    @Test
    void theLinearSensitivityIsRightWhereTheAnswerIsLinearAndTheLedgerStillCallsItAnApproximation() {
        Setup setup = Fixtures.threeBus("privacy.sensitivity=linear", "privacy.epsilon=1");
        ZoneProblem problem = new ZoneProblem(END);

        assertThat(((OutputMechanism) setup.mechanism())
                        .sensitivity(
                                problem, problem.solve(MARKET).orElseThrow().shared())
                        .delta()
                        .get(PT))
                .isCloseTo(0.03, within(5e-4));
        assertThat(Recording.of(setup).summary().privacy().approximation()).isTrue();
    }
}
