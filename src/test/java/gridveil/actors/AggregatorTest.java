package gridveil.actors;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import gridveil.Fixtures;
import gridveil.base.Vector;
import gridveil.coordination.ClosedRound;
import gridveil.coordination.Ending;
import gridveil.coordination.Message;
import gridveil.coordination.Reaction;
import gridveil.scenario.PartyViews;
import gridveil.scenario.Setup;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class AggregatorTest extends ActorTest {
    private final TestProbe<Network.AggregatorAck> network = kit.createTestProbe();
    private ActorRef<Aggregator.Command> aggregator;

    private Reaction start(String... overrides) {
        Setup setup = Fixtures.threeBus(overrides);
        aggregator = kit.spawn(Aggregator.create(new PartyViews(setup).aggregator(100)));
        return tell(new Aggregator.Start(network.getRef()));
    }

    private Reaction tell(Aggregator.Command command) {
        aggregator.tell(command);
        return network.receiveMessage().reaction();
    }

    private Reaction answer(int zone, int round, double first) {
        return tell(new Aggregator.Deliver(
                zone,
                new Message.Answer(round, Vector.of(first, 0, 0, 0, 0, 0), OptionalDouble.of(0)),
                network.getRef()));
    }

    private Reaction timeout(int timer) {
        return tell(new Aggregator.Timeout(timer, network.getRef()));
    }

    @Test
    void stepsOnceEveryZoneHasAnswered() {
        assertThat(start().sends()).extracting(Reaction.Send::zone).containsExactly(0, 1);
        assertThat(answer(0, 1, 3).closed()).isNull();
        assertThat(answer(0, 1, 3).closed()).isNull();

        // The projected direction is (1, -1), so Polyak's step is 100 / 2.
        assertThat(answer(1, 1, 1).sends())
                .extracting(send -> send.request().terms().prices().get(0))
                .containsExactly(50.0, -50.0);
    }

    @Test
    void asksOnlyTheSilentZoneAgainAndDropsTheRoundAfterItsRetries() {
        start("coordination.retries=1");
        answer(0, 1, 3);

        assertThat(timeout(0).sends()).extracting(Reaction.Send::zone).containsExactly(1);
        Reaction dropped = timeout(0);
        assertThat(dropped.closed().dropped()).isTrue();
        assertThat(dropped.sends()).extracting(send -> send.request().round()).containsExactly(2, 2);
    }

    @Test
    void givesUpOnAZoneThatStaysSilent() {
        start("coordination.stall-after=2");
        answer(0, 1, 3);
        timeout(0);

        assertThat(timeout(0).ending())
                .isEqualTo(new Ending(Ending.Status.STALLED, "no answer from zone-2 for 2 timeouts in a row"));
    }

    @Test
    void aDeadlineReusesTheLastAnswerExtendedToTheNewPrices() {
        start("coordination.mode=deadline", "algorithm.rule=polyak");
        answer(0, 1, 3);
        answer(1, 1, 1);
        answer(0, 2, 3);

        // Zone 2's old answer now stands for 0 + 1 × (-50), so the shortfall is 150 and ‖s‖² is 2.
        ClosedRound closed = timeout(0).closed();
        assertThat(closed.step()).hasValue(75);
        assertThat(closed.freshZones()).isEqualTo(1);
        assertThat(timeout(0).closed().dropped()).as("a round without any news").isTrue();
    }

    @Test
    void aDeadlineCanDropTheRoundInstead() {
        start("coordination.mode=deadline", "coordination.missing=drop-round");
        answer(0, 1, 3);
        answer(1, 1, 1);
        answer(0, 2, 3);

        assertThat(timeout(0).closed().dropped()).isTrue();
    }

    @Test
    void asyncRunsAheadOfASlowZoneUntilItsAnswerIsTooOld() {
        start("coordination.mode=async", "coordination.max-staleness=1");
        assertThat(answer(0, 1, 3).closed())
                .as("before every zone has answered")
                .isNull();
        assertThat(answer(1, 1, 1).sends()).hasSize(2);

        assertThat(answer(0, 2, 3).sends()).extracting(Reaction.Send::zone).containsExactly(0);
        assertThat(answer(0, 3, 3).closed())
                .as("two rounds after zone 2's last answer")
                .isNull();
        assertThat(timeout(0).sends()).as("zone 1 owes nothing").isEmpty();
        assertThat(timeout(1).sends())
                .extracting(send -> send.request().round())
                .containsExactly(3);
        assertThat(answer(1, 2, 1).closed().number()).isEqualTo(3);
    }

    @Test
    void admmMeetsInTheMiddleAndPricesTheDifference() {
        start("algorithm.name=admm", "algorithm.rho=10");
        answer(0, 1, 3);

        assertThat(answer(1, 1, 1).sends())
                .extracting(send -> List.of(
                        send.request().terms().consensus().get(0),
                        send.request().terms().prices().get(0)))
                .containsExactly(List.of(2.0, 10.0), List.of(2.0, -10.0));
    }
}
