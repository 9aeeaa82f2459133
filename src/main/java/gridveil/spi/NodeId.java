package gridveil.spi;

import gridveil.grid.Partition;

/** The address of a zone, counted from 0, or of the aggregator. */
public record NodeId(int zone) {
    public static final NodeId AGGREGATOR = new NodeId(-1);

    public boolean isZone() {
        return zone >= 0;
    }

    public String name() {
        return isZone() ? Partition.zoneName(zone) : "aggregator";
    }
}
