package gridveil.network;

import gridveil.base.Text;
import gridveil.coordination.Message;
import gridveil.grid.Partition;

/** One direction of the connection between the aggregator and a zone. */
public record Link(int zone, Direction direction) {
    public enum Direction {
        /** From the aggregator to the zone. */
        DOWN,
        UP
    }

    public static Link carrying(int zone, Message message) {
        return new Link(zone, message instanceof Message.Request ? Direction.DOWN : Direction.UP);
    }

    /** As in the trace: {@code zone-2/up}. */
    public String name() {
        return Partition.zoneName(zone) + "/" + Text.keyword(direction);
    }
}
