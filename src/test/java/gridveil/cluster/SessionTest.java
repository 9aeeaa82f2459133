package gridveil.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import com.typesafe.config.ConfigFactory;
import gridveil.Fixtures;
import gridveil.engine.Run;
import gridveil.results.Destination;
import gridveil.results.RecordedRun;
import gridveil.scenario.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test plays the sweep, within one actor system that opens no port. */
class SessionTest {
    private final ActorTestKit kit =
            ActorTestKit.create(ConfigFactory.parseString("akka.actor.testkit.typed.single-expect-default = 60s"));
    private final ExecutorService pool = Executors.newSingleThreadExecutor();
    private final TestProbe<Wire> sweep = kit.createTestProbe();
    private final ActorRef<Wire> session = kit.spawn(Session.create(sweep.getRef(), pool, 1));

    @AfterEach
    void shutDown() {
        kit.shutdownTestKit();
        pool.shutdownNow();
    }

    private Wire nextButReports() {
        Wire message = sweep.receiveMessage();
        return message instanceof Wire.Working ? nextButReports() : message;
    }

    @Test
    void aResultComesBackInPiecesAndIsThatOfALocalRun(@TempDir Path folder) throws IOException {
        Setup setup = Fixtures.threeBus("rounds=5");
        Destination destination = new Destination(folder, false);
        try (Parcels parcels = new Parcels()) {
            assertThat(nextButReports()).isEqualTo(new Wire.Pull(session));
            Packing.packScenario(setup, parcels.outgoing(3));
            session.tell(parcels.next(3));
            assertThat(nextButReports()).isEqualTo(new Wire.Pull(session));

            assertThat(collect(3, parcels)).isGreaterThan(1);
            assertThat(Packing.unpackResult(parcels.incoming(3), setup, destination))
                    .isEmpty();
        }

        assertThat(RecordedRun.open(folder).summary().fingerprint())
                .isEqualTo(new Run(setup, 1).execute(null).fingerprint());
    }

    /** Returns the number of pieces. */
    private int collect(int run, Parcels parcels) throws IOException {
        Wire.Piece piece = (Wire.Piece) nextButReports();
        parcels.store(piece);
        if (piece.last()) {
            return 1;
        }
        session.tell(new Wire.More(run));
        return 1 + collect(run, parcels);
    }

    @Test
    void itEndsWithItsSweep() {
        sweep.stop();

        kit.createTestProbe().expectTerminated(session);
    }
}
