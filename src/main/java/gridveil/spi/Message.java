package gridveil.spi;

/** All that crosses the wire. */
public record Message(Link link, int round, Payload payload) {
    public NodeId from() {
        return link.from();
    }

    public boolean isAnswer() {
        return from().isZone() && payload.has(Field.SHARED);
    }

    public Message with(Payload other) {
        return new Message(link, round, other);
    }
}
