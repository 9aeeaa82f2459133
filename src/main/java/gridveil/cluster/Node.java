package gridveil.cluster;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.remote.RemoteTransportException;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import gridveil.base.InputException;
import gridveil.base.Place;
import gridveil.base.RunFailure;
import java.util.Map;
import java.util.Optional;

/** Starts the actor system of one cluster member. Nothing else in Gridveil opens a port. */
final class Node {
    static final String SYSTEM = "gridveil";

    private Node() {}

    static void requireSafe(Endpoint endpoint, Optional<Tls> tls) {
        if (endpoint.host().equals("0.0.0.0")) {
            throw new InputException(
                    new Place(endpoint.toString(), 0),
                    "a worker is known by the one address that it listens on",
                    "Give the machine's own address. It needs mutual TLS.");
        }
        if (tls.isEmpty() && !endpoint.isLoopback()) {
            throw new InputException(
                    new Place(endpoint.toString(), 0),
                    "an address other than loopback needs mutual TLS",
                    "Give --keystore and --truststore, as docs/clusters.md shows.");
        }
    }

    static <T> ActorSystem<T> start(Behavior<T> guardian, Endpoint own, Optional<Tls> tls) {
        Config reference = ConfigFactory.defaultReference(Node.class.getClassLoader());
        Config config = ConfigFactory.parseMap(Map.of("hostname", own.host(), "port", own.port()))
                .atPath("akka.remote.artery.canonical")
                .withFallback(tls.map(Tls::settings).orElse(ConfigFactory.empty()))
                .withFallback(reference.getConfig("gridveil.cluster"))
                .withFallback(reference);
        try {
            return ActorSystem.create(guardian, SYSTEM, config);
        } catch (RemoteTransportException e) {
            throw new RunFailure(
                    "cannot listen on " + own
                            + "\nCheck that it is an address of this machine, and that the port is free.",
                    e);
        }
    }
}
