package gridveil.cli;

import gridveil.base.InputException;
import gridveil.base.SourceLocation;
import gridveil.cluster.Tls;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for mutual TLS. The password comes from the environment, where other users cannot list it. */
final class TlsOptions {
    private static final String PASSWORD = "GRIDVEIL_TLS_PASSWORD";

    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description = "This machine's key, for TLS. The password is in $" + PASSWORD + ".")
    private @Nullable Path keyStore;

    @Option(names = "--truststore", paramLabel = "FILE", description = "The certificates that it trusts.")
    private @Nullable Path trustStore;

    boolean areGiven() {
        return keyStore != null || trustStore != null;
    }

    Optional<Tls> tls() {
        if (!areGiven()) {
            return Optional.empty();
        }
        String password = System.getenv(PASSWORD);
        if (keyStore == null || trustStore == null || password == null) {
            throw new InputException(
                    new SourceLocation(
                            keyStore == null ? "--keystore" : trustStore == null ? "--truststore" : PASSWORD, 0),
                    "this is missing, so TLS is only partly set up",
                    "Give --keystore and --truststore, and set " + PASSWORD + ".");
        }
        return Optional.of(new Tls(keyStore, trustStore, password));
    }
}
