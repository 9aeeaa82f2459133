package gridveil.cluster;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import gridveil.base.Text;
import gridveil.base.Version;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves runs to one sweep after another. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final ExecutorService pool;
    private final ActorSystem<Wire> system;

    public Worker(Endpoint listen, Optional<Tls> tls, int threads) {
        this(listen, tls, threads, Version.CURRENT);
    }

    Worker(Endpoint listen, Optional<Tls> tls, int threads, String version) {
        Node.requireSafe(listen, tls);
        pool = Executors.newFixedThreadPool(threads);
        system = Node.start(welcoming(version, pool, threads), listen, tls);
        Cluster cluster = Cluster.get(system);
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
    }

    private static Behavior<Wire> welcoming(String version, ExecutorService pool, int threads) {
        return Behaviors.receive((context, message) -> {
            if (message instanceof Wire.Offer offer && version.equals(offer.version())) {
                context.spawnAnonymous(Session.create(offer.sweep(), pool, threads));
            } else if (message instanceof Wire.Offer offer) {
                LOG.warn(
                        "refused a sweep of Gridveil {}, since this worker is {}",
                        Text.printable(String.valueOf(offer.version())),
                        version);
                offer.sweep().tell(new Wire.Refusal(version, "versions differ"));
            }
            return Behaviors.same();
        });
    }

    /** With the port that it really has, where 0 was asked for. */
    public Endpoint endpoint() {
        return new Endpoint(
                system.address().getHost().orElseThrow(),
                system.address().getPort().orElseThrow());
    }

    public void awaitEnd() {
        system.getWhenTerminated().toCompletableFuture().join();
    }

    @Override
    public void close() {
        system.terminate();
        awaitEnd();
        pool.shutdownNow();
    }
}
