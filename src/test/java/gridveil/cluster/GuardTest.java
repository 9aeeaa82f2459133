package gridveil.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gridveil.Fixtures;
import gridveil.base.InputException;
import gridveil.base.SourceLocation;
import gridveil.plugin.Plugins;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These checks open no socket. */
class GuardTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0:1", "192.0.2.1:1", "127.0.0.1.example:1", "worker.example:1"})
    void anyAddressButLoopbackNeedsTls(String address) {
        assertThatThrownBy(() ->
                        Endpoint.parse(address, new SourceLocation("test", 0)).requireSafe(Optional.empty()))
                .hasMessageContaining("needs mutual TLS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"case = \"cases/three-bus.m\", zones = 1", "include \"config/case14.conf\""})
    void aScenarioInAMessageReachesNoFileOfTheWorker(String scenario, @TempDir Path folder) throws IOException {
        Path parcel = folder.resolve("parcel");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(parcel))) {
            zip.putNextEntry(new ZipEntry("scenario.conf"));
            zip.write(scenario.getBytes(UTF_8));
        }

        assertThatThrownBy(() -> Packing.unpackScenario(parcel, Plugins.NONE)).isInstanceOf(InputException.class);
    }

    @Test
    void aStoreThatCannotServeIsRefusedAtOnce(@TempDir Path folder) throws Exception {
        Path empty = folder.resolve("empty.p12");
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        try (OutputStream out = Files.newOutputStream(empty)) {
            store.store(out, "right".toCharArray());
        }

        assertThatThrownBy(() -> new Tls(empty, empty, "right")).hasMessageContaining("holds no private key");
        assertThatThrownBy(() -> new Tls(empty, empty, "wrong")).hasMessageContaining("the password does not open");
        assertThatThrownBy(() -> new Tls(Fixtures.THREE_BUS, empty, "right"))
                .hasMessageContaining("not a PKCS12 store");
    }

    @ParameterizedTest
    @ValueSource(strings = {"node_1.example:1", "-node.example:1", "node..example:1"})
    void aHostNameThatAkkaCannotUseIsRefused(String address) {
        assertThatThrownBy(() -> Endpoint.parse(address, new SourceLocation("test", 0)))
                .hasMessageContaining("no valid host name");
    }
}
