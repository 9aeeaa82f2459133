package gridveil.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gridveil.Fixtures;
import gridveil.Recording;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.opf.CentralProblem;
import gridveil.scenario.Setup;
import gridveil.spi.privacy.Ledger;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class InputMechanismTest {
    private static final Setup PRIVATE = Fixtures.threeBus("privacy.mechanism=input", "privacy.epsilon=0.5");

    private static Grid draw(Setup setup, long seed) {
        return setup.withSeed(seed).drawnGrid();
    }

    /** Seeded. A correct mechanism fails on one choice of seeds in a thousand. */
    @Test
    void theLogarithmOfTheFactorIsLaplace() {
        double[] logs = LongStream.range(0, 5000)
                .mapToDouble(seed ->
                        Math.log(draw(PRIVATE, seed).bus(3).orElseThrow().demandMw() / 60))
                .toArray();

        assertThat(KolmogorovSmirnovTest.withDefaults()
                        .test(logs, LaplaceDistribution.of(0, -Math.log(0.95) / 0.5)::cumulativeProbability)
                        .getPValue())
                .isGreaterThan(0.001);
    }

    @Test
    void reactiveDemandStaysAndNoDemandPassesTheCapacity() {
        Setup wild = Fixtures.threeBus("privacy.mechanism=input", "privacy.epsilon=1e-6");
        List<Grid> draws =
                LongStream.range(0, 20).mapToObj(seed -> draw(wild, seed)).toList();

        assertThat(draws).allMatch(grid -> grid.demandMvar() == 30);
        assertThat(draws.stream().flatMap(grid -> grid.buses().stream()).map(Bus::demandMw))
                .containsOnly(0.0, 300.0);
    }

    @Test
    void aDrawBeyondTheCapacityIsServedBySlackAtThePenaltyPrice() {
        Grid drawn = PRIVATE.mechanism()
                .withPublicChanges(PRIVATE.grid())
                .withBuses(bus -> bus.id() == 2 ? bus.withDemandMw(250) : bus);

        // Both units at their limits cost 7000, and G3's 40 $/MWh makes the last 10 MW cost 400 each.
        assertThat(CentralProblem.optimum(drawn).cost()).isCloseTo(11_000, within(1e-3));
    }

    @Test
    void anExactAttackLearnsTheDrawnDemandAndIsScoredAgainstTheTrueOne() {
        Setup setup = Fixtures.threeBus(
                "privacy.mechanism=input",
                "privacy.epsilon=1",
                "network.default.loss=0.3",
                "adversaries.a={ target-buses = [3], attack = balance }");
        Recording run = Recording.of(setup);
        double drawn = setup.drawnGrid().bus(3).orElseThrow().demandMw();

        assertThat(run.trials())
                .isNotEmpty()
                .allMatch(trial -> Math.abs(trial.estimateMw() - drawn) < 1e-5 && trial.trueMw() == 60);
        assertThat(run.summary().privacy())
                .isEqualTo(new Ledger(
                        Ledger.Guarantee.FORMAL, 1.0, 1.0, 1.0, false, List.of(Ledger.Leak.REACTIVE_DEMAND)));
        assertThat(run.summary().centralObjective())
                .isEqualTo(CentralProblem.optimum(setup.drawnGrid()).cost());
    }

    @Test
    void withoutNoiseNothingIsClaimed() {
        assertThat(Recording.of(Fixtures.threeBus("privacy.mechanism=input"))
                        .summary()
                        .privacy()
                        .guarantee())
                .isEqualTo(Ledger.Guarantee.NONE);
    }
}
