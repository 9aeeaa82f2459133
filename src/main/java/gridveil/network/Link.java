package gridveil.network;

import gridveil.base.Text;
import gridveil.coordination.Message;
import gridveil.grid.Partition;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One direction of the connection between the aggregator and a zone. */
public record Link(int zone, Direction direction) {
    public enum Direction {
        /** From the aggregator to the zone. */
        DOWN,
        UP
    }

    /** Zone by zone, down before up. */
    public static List<Link> all(int zones) {
        return IntStream.range(0, zones)
                .boxed()
                .flatMap(zone -> Stream.of(Direction.values()).map(direction -> new Link(zone, direction)))
                .toList();
    }

    public static Link carrying(int zone, Message message) {
        return new Link(zone, message instanceof Message.Request ? Direction.DOWN : Direction.UP);
    }

    /** As in the trace: {@code zone-2/up}. */
    public String name() {
        return Partition.zoneName(zone) + "/" + Text.keyword(direction);
    }
}
