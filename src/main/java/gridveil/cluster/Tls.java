package gridveil.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;

/** The keys for mutual TLS: a machine's own, and the certificates that it trusts. Both stores are PKCS12. */
public record Tls(Path keyStore, Path trustStore, String password) {
    /** Opens both stores, so that a wrong path or password is told at once. */
    public Tls {
        for (Path store : List.of(keyStore, trustStore)) {
            try {
                KeyStore.getInstance("PKCS12")
                        .load(new ByteArrayInputStream(InputFile.read(store).bytes()), password.toCharArray());
            } catch (IOException | GeneralSecurityException e) {
                throw new InputException(
                        Place.of(store),
                        "cannot open this store: " + e.getMessage(),
                        "Check that it is PKCS12, and the password.");
            }
        }
    }

    Config settings() {
        Config stores = ConfigFactory.parseMap(Map.of(
                "key-store", keyStore.toString(),
                "trust-store", trustStore.toString(),
                "key-store-password", password,
                "key-password", password,
                "trust-store-password", password));
        return stores.atPath("akka.remote.artery.ssl.config-ssl-engine")
                .withValue("akka.remote.artery.transport", ConfigValueFactory.fromAnyRef("tls-tcp"));
    }

    @Override
    public String toString() {
        return "Tls[" + keyStore + ", " + trustStore + "]";
    }
}
