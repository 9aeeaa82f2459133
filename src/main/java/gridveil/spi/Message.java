package gridveil.spi;

/** All that crosses the wire. */
public record Message(Link link, int round, Payload payload) {
    public NodeId from() {
        return link.from();
    }

    public Message with(Payload other) {
        return new Message(link, round, other);
    }
}
