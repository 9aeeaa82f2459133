package gridveil.actors;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import com.typesafe.config.ConfigFactory;
import gridveil.base.ParallelFor;
import gridveil.base.Vector;
import gridveil.coordination.ClosedRound;
import gridveil.coordination.Responder;
import gridveil.opf.Terms;
import gridveil.scenario.PartyViews;
import gridveil.scenario.Setup;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;

/** Gives each test of an actor a TestKit of its own. */
abstract class ActorTest {
    final ActorTestKit kit =
            ActorTestKit.create(ConfigFactory.parseString("akka.actor.testkit.typed.single-expect-default = 30s"));

    @AfterEach
    void shutDown() {
        kit.shutdownTestKit();
    }

    static Terms prices(double each) {
        return new Terms(Vector.tabulate(6, i -> each));
    }

    static ClosedRound closed(int number, double price) {
        return closed(number, List.of(prices(price), prices(-price)));
    }

    static ClosedRound closed(int number, List<Terms> terms) {
        return new ClosedRound(
                number,
                terms,
                OptionalDouble.of(1),
                2,
                Vector.zeros(12),
                terms.stream()
                        .map(each -> new ClosedRound.Answered(number, each))
                        .toList());
    }

    static Responder responder(Setup setup, int zone) {
        return new PartyViews(setup).zones().get(zone).newResponder(ParallelFor.ALONE);
    }
}
