package gridveil.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import akka.actor.testkit.typed.javadsl.TestProbe;
import gridveil.Fixtures;
import gridveil.attack.AdversarySettings;
import gridveil.attack.Intercept;
import gridveil.attack.Knowledge;
import gridveil.base.ParallelFor;
import gridveil.coordination.Message;
import gridveil.coordination.Responder;
import gridveil.scenario.PartyViews;
import gridveil.scenario.Setup;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdversaryTest extends ActorTest {
    @Test
    void estimatesFromInterceptsWithoutKnowingTheTarget() {
        Setup setup = Fixtures.threeBus("adversaries.a.target-buses=[3]");
        AdversarySettings settings = setup.adversaries().get(0);
        List<Knowledge> knowledge = new PartyViews(setup).adversary(settings);
        Responder.Response response =
                (Responder.Response) responder(setup, 1).respond(new Message.Request(1, prices(100)));
        TestProbe<Network.AdversaryAck> network = kit.createTestProbe();

        kit.spawn(Adversary.create(settings, knowledge, ParallelFor.ALONE))
                .tell(new Adversary.Overhear(
                        List.of(Intercept.of(
                                1, response.answer(), response.release().exact().local())),
                        1,
                        true,
                        network.getRef()));

        assertThat(knowledge.get(0).assumedGrid().demandMw()).isZero();
        assertThat(network.receiveMessage().estimates())
                .singleElement()
                .satisfies(estimate -> assertThat(estimate.mw()).isCloseTo(60, withinPercentage(1)));
    }
}
