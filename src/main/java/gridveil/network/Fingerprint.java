package gridveil.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.Sha256;
import gridveil.base.Vector;
import gridveil.spi.Link;
import gridveil.spi.Message;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;

/** SHA-256 of a message trace. It hashes raw IEEE bits, since the text of a double differs between JDKs. */
public final class Fingerprint {
    private final MessageDigest digest = Sha256.newDigest();
    private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

    public void add(Transmission transmission) {
        add(transmission.link());
        add(transmission.sentNanos());
        add(transmission.arrivalNanos());
        add(transmission.fate().name());
        add(transmission.duplicate() ? 1 : 0);
        add(transmission.message());
        if (transmission.altered()) {
            add(transmission.received());
        }
    }

    private void add(Link link) {
        if (link.joinsPeers()) {
            add(link.from().zone());
            add("TO");
            add(link.to().zone());
        } else {
            add(Math.max(link.from().zone(), link.to().zone()));
            add(link.from().isZone() ? "UP" : "DOWN");
        }
    }

    private void add(Message message) {
        add(message.round());
        message.payload().entries().forEach(entry -> add(entry.values()));
    }

    /** Ends the trace. */
    public String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private void add(Vector values) {
        add(values.size());
        for (int i = 0; i < values.size(); i++) {
            add(Double.doubleToLongBits(values.get(i)));
        }
    }

    private void add(String text) {
        digest.update(text.getBytes(UTF_8));
    }

    private void add(long bits) {
        digest.update(word.putLong(0, bits).array());
    }
}
