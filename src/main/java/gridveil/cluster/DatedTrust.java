package gridveil.cluster;

import akka.actor.ActorSystem;
import akka.remote.artery.tcp.ConfigSSLEngineProvider;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.stream.Stream;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/**
 * Akka's TLS, with every peer's dates checked at the handshake. The JDK skips them for a certificate that is itself in
 * the trust store. It is public since Akka makes it by name.
 */
public final class DatedTrust extends ConfigSSLEngineProvider {
    public DatedTrust(ActorSystem system) {
        super(system);
    }

    @Override
    public TrustManager[] trustManagers() {
        return Stream.of(super.trustManagers())
                .map(manager -> manager instanceof X509TrustManager plain ? new Checking(plain) : manager)
                .toArray(TrustManager[]::new);
    }

    private record Checking(X509TrustManager plain) implements X509TrustManager {
        @Override
        public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
            plain.checkClientTrusted(chain, authType);
            checkDates(chain);
        }

        @Override
        public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
            plain.checkServerTrusted(chain, authType);
            checkDates(chain);
        }

        private static void checkDates(X509Certificate[] chain) throws CertificateException {
            for (X509Certificate certificate : chain) {
                certificate.checkValidity();
            }
        }

        @Override
        public X509Certificate[] getAcceptedIssuers() {
            return plain.getAcceptedIssuers();
        }
    }
}
