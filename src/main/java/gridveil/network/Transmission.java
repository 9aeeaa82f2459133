package gridveil.network;

import gridveil.coordination.Message;

/**
 * One message's passage. Its fate is settled when it is sent.
 *
 * @param id its place in the trace, counted from 1
 * @param arrivalNanos when it arrives, or would have
 */
public record Transmission(long id, Link link, Message message, long sentNanos, long arrivalNanos, Fate fate) {
    public enum Fate {
        DELIVERED,
        LOST
    }

    public boolean delivered() {
        return fate == Fate.DELIVERED;
    }
}
