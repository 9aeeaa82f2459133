package gridveil.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.Sha256;
import gridveil.base.Vector;
import gridveil.coordination.Message;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;

/** SHA-256 of a message trace. It hashes raw IEEE bits, since the text of a double differs between JDKs. */
public final class Fingerprint {
    private final MessageDigest digest = Sha256.newDigest();
    private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

    public void add(Transmission transmission) {
        add(transmission.link().zone());
        add(transmission.link().direction());
        add(transmission.sentNanos());
        add(transmission.arrivalNanos());
        add(transmission.fate());
        add(transmission.duplicate() ? 1 : 0);
        add(transmission.message());
        if (transmission.altered()) {
            add(transmission.received());
        }
    }

    private void add(Message message) {
        add(message.round());
        if (message instanceof Message.Request request) {
            add(request.terms().prices());
            Optional.ofNullable(request.terms().consensus()).ifPresent(this::add);
        } else if (message instanceof Message.Answer answer) {
            add(answer.shared());
            answer.dualValue().ifPresent(value -> add(Vector.of(value)));
        }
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

    private void add(Enum<?> constant) {
        digest.update(constant.name().getBytes(UTF_8));
    }

    private void add(long bits) {
        digest.update(word.putLong(0, bits).array());
    }
}
