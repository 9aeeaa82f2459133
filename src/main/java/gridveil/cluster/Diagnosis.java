package gridveil.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;

/** Says why a worker may never have answered. Akka itself only keeps trying. */
final class Diagnosis {
    private static final int CONNECT_MILLIS = 2000;

    private Diagnosis() {}

    static String ofSilent(Endpoint worker, boolean withTls) {
        String silent = "the worker at " + worker + " never answered: ";
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(worker.host(), worker.port()), CONNECT_MILLIS);
        } catch (IOException e) {
            return silent + "no connection can be made to that address";
        }
        return silent + "its port is open, so check that it is named as it listens, and "
                + (withTls
                        ? "that it uses TLS too and each side trusts the other's certificate, which must not have expired. --verbose shows the handshake"
                        : "that it does not require TLS");
    }
}
