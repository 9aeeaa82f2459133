package gridveil.actors;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import gridveil.Fixtures;
import gridveil.base.Vector;
import gridveil.coordination.Message;
import gridveil.coordination.Responder;
import org.junit.jupiter.api.Test;

class ZoneTest extends ActorTest {
    private final TestProbe<Network.ZoneAck> network = kit.createTestProbe();
    private final ActorRef<Zone.Deliver> zone =
            kit.spawn(Zone.create(1, () -> responder(Fixtures.threeBus("privacy.epsilon=1"), 1)));

    private Responder.Reply reply(int round, double price) {
        zone.tell(new Zone.Deliver(new Message.Request(round, prices(price)), network.getRef()));
        return network.receiveMessage().reply();
    }

    private Vector ask(int round, double price) {
        return ((Responder.Response) reply(round, price)).answer().shared();
    }

    @Test
    void repeatsItsNoiseForTheSameRoundOrTheSamePrices() {
        Vector first = ask(1, 100);

        assertThat(first).isEqualTo(ask(1, 100)).isEqualTo(ask(2, 100)).isNotEqualTo(ask(3, 101));
    }

    @Test
    void acknowledgesAnOlderRoundWithoutAnAnswer() {
        ask(5, 100);

        assertThat(reply(4, 50)).isEqualTo(Responder.Silence.IGNORED);
    }

    @Test
    void isSilentWhenItsSolveFailsAndAnswersTheNextRound() {
        assertThat(reply(1, Double.NaN)).isEqualTo(Responder.Silence.SOLVE_FAILED);
        assertThat(reply(1, Double.NaN))
                .as("a repeat, which is no second failure")
                .isEqualTo(Responder.Silence.IGNORED);
        assertThat(reply(2, 100)).isInstanceOf(Responder.Response.class);
    }
}
