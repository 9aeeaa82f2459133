package gridveil.actors;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import gridveil.Fixtures;
import gridveil.coordination.ClosedRound;
import gridveil.coordination.Ending;
import gridveil.coordination.Message;
import gridveil.coordination.Reaction;
import gridveil.coordination.Responder;
import gridveil.scenario.Setup;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkTest extends ActorTest {
    private static final long MS = 1_000_000;

    private final TestProbe<Aggregator.Command> aggregator = kit.createTestProbe();
    private final List<TestProbe<Zone.Deliver>> zones = List.of(kit.createTestProbe(), kit.createTestProbe());
    private final TestProbe<Observer.Command> observer = kit.createTestProbe();

    /** Starts the network, and has the aggregator ask both zones with a timeout of a second. */
    private Setup start(String... overrides) {
        Setup setup = Fixtures.threeBus(overrides);
        Participants participants = new Participants(
                aggregator.getRef(), zones.stream().map(TestProbe::getRef).toList(), List.of(), observer.getRef());
        kit.spawn(Network.create(
                setup.conditions(), setup.random(), participants, setup.stop().isSet()));
        acknowledge(aggregator.expectMessageClass(Aggregator.Start.class), askBoth(null));
        return setup;
    }

    private static Reaction askBoth(ClosedRound closed) {
        Message.Request request = new Message.Request(closed == null ? 1 : 2, prices(1));
        return new Reaction(
                List.of(new Reaction.Send(0, request), new Reaction.Send(1, request)),
                List.of(new Reaction.Timer(0, 1000 * MS)),
                closed,
                null);
    }

    private static void acknowledge(Aggregator.Command command, Reaction reaction) {
        command.replyTo().tell(new Network.AggregatorAck(reaction));
    }

    @Test
    void zonesWorkAtOnceAndTheirAnswersArriveInVirtualOrder() {
        Setup setup = start("compute.zone-1=50ms", "network.default.delay=5ms");
        List<Zone.Deliver> requests =
                zones.stream().map(TestProbe::receiveMessage).toList();
        for (int zone = 0; zone < 2; zone++) {
            requests.get(zone)
                    .replyTo()
                    .tell(new Network.ZoneAck(
                            zone,
                            responder(setup, zone).respond(requests.get(zone).request())));
        }

        Aggregator.Deliver first = aggregator.expectMessageClass(Aggregator.Deliver.class);
        assertThat(first.zone()).isEqualTo(1);
        acknowledge(first, new Reaction(List.of(), List.of(), null, null));
        acknowledge(aggregator.expectMessageClass(Aggregator.Deliver.class), askBoth(closed(1, 0)));

        Observer.RoundClosed round = observer.expectMessageClass(Observer.RoundClosed.class);
        assertThat(round.nanos()).isEqualTo(60 * MS);
        assertThat(round.traffic()).hasSize(4);
    }

    @Test
    void lostRequestsLeadToATimeoutAndTheClockWaitsForTheVerdict() {
        start("network.default.loss=1", "stop.gap-percent=1");
        acknowledge(aggregator.expectMessageClass(Aggregator.Timeout.class), askBoth(closed(1, 0)));
        Observer.RoundClosed round = observer.expectMessageClass(Observer.RoundClosed.class);
        assertThat(round.traffic())
                .hasSize(2)
                .noneMatch(traffic -> traffic.original().delivered());

        round.replyTo().tell(new Network.Verdict(true));
        observer.expectMessage(new Observer.Ended(List.of(), Ending.STOP_MET, 1000 * MS));
    }

    @Test
    void whenAnotherActorThrowsTheObserverStillGetsTheLastTraffic() {
        start();
        zones.get(0).receiveMessage().replyTo().<Network.Command>unsafeUpcast().tell(new Network.Abandon());

        assertThat(observer.expectMessageClass(Observer.Abandoned.class).traffic())
                .hasSize(2);
    }

    @Test
    void aFailedSolveIsReportedAndTheRoundTimesOut() {
        start();
        for (int zone = 0; zone < 2; zone++) {
            zones.get(zone).receiveMessage().replyTo().tell(new Network.ZoneAck(zone, Responder.Silence.SOLVE_FAILED));
        }

        aggregator.expectMessageClass(Aggregator.Timeout.class);
        assertThat(observer.receiveSeveralMessages(2)).hasOnlyElementsOfType(Observer.SolveFailed.class);
    }
}
