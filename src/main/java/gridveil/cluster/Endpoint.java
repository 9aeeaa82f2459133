package gridveil.cluster;

import gridveil.base.InputException;
import gridveil.base.SourceLocation;
import gridveil.base.Text;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a worker listens. */
public record Endpoint(String host, int port) {
    private static final Pattern FORM = Pattern.compile("([\\w.-]+):(\\d{1,5})");

    public static Endpoint parse(String text, SourceLocation location) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
            throw new InputException(
                    location,
                    Text.quote(text) + " is not an address",
                    "Write it as host:port, such as 127.0.0.1:2551, with a port up to 65535.");
        }
        if (!isUriHost(parts.group(1))) {
            throw new InputException(
                    location,
                    Text.quote(parts.group(1)) + " is no valid host name",
                    "A name has letters, digits and inner hyphens, and no underscore. Give the IP address in its place.");
        }
        return new Endpoint(
                parts.group(1).equalsIgnoreCase("localhost") ? "127.0.0.1" : parts.group(1),
                Integer.parseInt(parts.group(2)));
    }

    /** Akka sends an address as a URI, and cannot read back one whose host is not of that form. */
    private static boolean isUriHost(String host) {
        try {
            return new URI("akka://gridveil@" + host + ":1").getHost() != null;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** Refuses an address that other machines can reach, unless there is TLS. */
    void requireSafe(Optional<Tls> tls) {
        if (host.equals("0.0.0.0")) {
            throw new InputException(
                    new SourceLocation(toString(), 0),
                    "a worker is known by the one address that it listens on",
                    "Give the machine's own address. It needs mutual TLS.");
        }
        if (tls.isEmpty() && !isLoopback()) {
            throw new InputException(
                    new SourceLocation(toString(), 0),
                    "an address other than loopback needs mutual TLS",
                    "Give --keystore and --truststore, as docs/clusters.md shows.");
        }
    }

    /** Told from the text alone, since a name could resolve to something else by the time that it is used. */
    boolean isLoopback() {
        return host.matches("127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}");
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
