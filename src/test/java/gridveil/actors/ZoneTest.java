package gridveil.actors;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import gridveil.Fixtures;
import gridveil.base.Vector;
import gridveil.coordination.Message;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ZoneTest extends ActorTest {
    private final TestProbe<Network.ZoneAck> network = kit.createTestProbe();
    private final ActorRef<Zone.Deliver> zone =
            kit.spawn(Zone.create(1, () -> responder(Fixtures.threeBus("privacy.epsilon=1"), 1)));

    private Optional<Vector> ask(int round, double price) {
        zone.tell(new Zone.Deliver(new Message.Request(round, prices(price)), network.getRef()));
        return network.expectMessageClass(Network.ZoneAnswered.class)
                .response()
                .map(response -> response.answer().shared());
    }

    @Test
    void repeatsItsNoiseForTheSameRoundOrTheSamePrices() {
        Optional<Vector> first = ask(1, 100);

        assertThat(first)
                .isPresent()
                .isEqualTo(ask(1, 100))
                .isEqualTo(ask(2, 100))
                .isNotEqualTo(ask(3, 101));
    }

    @Test
    void acknowledgesAnOlderRoundWithoutAnAnswer() {
        ask(5, 100);

        assertThat(ask(4, 50)).isEmpty();
    }

    @Test
    void acknowledgesASolveThatFailsWithItsCause() {
        zone.tell(new Zone.Deliver(new Message.Request(1, prices(Double.NaN)), network.getRef()));

        assertThat(network.expectMessageClass(Network.ZoneFailed.class).cause())
                .hasMessageContaining("ended as stalled");
    }
}
