package gridveil.actors;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import gridveil.Fixtures;
import gridveil.base.ParallelFor;
import gridveil.base.Vector;
import gridveil.network.Job;
import gridveil.opf.PrivateSolver;
import gridveil.scenario.PartyViews;
import org.junit.jupiter.api.Test;

class ZoneTest extends ActorTest {
    private final TestProbe<Network.SolverAck> network = kit.createTestProbe();
    private final PartyViews views = new PartyViews(Fixtures.threeBus("privacy.epsilon=1"));
    private final ActorRef<Zone.Solve> solver =
            kit.spawn(Zone.solver(views.zoneData().get(1), views.publicView(), ParallelFor.ALONE));

    private PrivateSolver.Result reply(int round, double price) {
        solver.tell(new Zone.Solve(new Job(1, round, prices(price)), network.getRef()));
        return network.receiveMessage().result();
    }

    private Vector ask(int round, double price) {
        return ((PrivateSolver.Solved) reply(round, price)).answer().shared();
    }

    @Test
    void repeatsItsNoiseForTheSameRoundOrTheSamePrices() {
        Vector first = ask(1, 100);

        assertThat(first).isEqualTo(ask(1, 100)).isEqualTo(ask(2, 100)).isNotEqualTo(ask(3, 101));
    }

    @Test
    void acknowledgesAnOlderRoundWithoutAnAnswer() {
        ask(5, 100);

        assertThat(reply(4, 50)).isEqualTo(new PrivateSolver.Ignored());
    }

    @Test
    void isSilentWhenItsSolveFailsAndAnswersTheNextRound() {
        assertThat(reply(1, Double.NaN)).isEqualTo(new PrivateSolver.Failed(1, false));
        assertThat(reply(1, Double.NaN))
                .as("a repeat, which is no second failure")
                .isEqualTo(new PrivateSolver.Failed(1, true));
        assertThat(reply(2, 100)).isInstanceOf(PrivateSolver.Solved.class);
    }
}
