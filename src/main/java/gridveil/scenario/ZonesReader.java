package gridveil.scenario;

import gridveil.base.NumberRanges;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.grid.partition.Partitioner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads {@code zones}, and checks that every bus in service is in exactly one. */
final class ZonesReader {
    private static final int MOST_NAMED = 10;

    private ZonesReader() {}

    static Partition read(Setting zones, Grid grid) {
        if (zones.is("areas")) {
            return Partition.by(grid, Bus::area);
        }
        return zones.isList()
                ? listed(zones, grid)
                : Partitioner.split(grid, zones.whole(1, grid.buses().size()));
    }

    private static Partition listed(Setting zones, Grid grid) {
        List<Integer> buses = grid.buses().stream().map(Bus::id).sorted().toList();
        Map<Integer, Integer> zoneOfBus = new HashMap<>();
        List<Set<Integer>> members = new ArrayList<>();
        for (Setting zone : zones.list()) {
            Set<Integer> own = members(zone, buses);
            for (int bus : own) {
                Integer other = zoneOfBus.put(bus, members.size());
                if (other != null) {
                    throw zone.error(
                            "bus " + bus + " is in two zones, " + Partition.zoneName(other) + " and "
                                    + Partition.zoneName(members.size()),
                            "Put each bus in exactly one zone.");
                }
            }
            members.add(own);
        }
        List<String> homeless = buses.stream()
                .filter(bus -> !zoneOfBus.containsKey(bus))
                .map(String::valueOf)
                .toList();
        if (!homeless.isEmpty()) {
            String named = homeless.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (homeless.size() > MOST_NAMED ? " and " + (homeless.size() - MOST_NAMED) + " more" : "");
            throw zones.error(
                    homeless.size() == 1 ? "bus " + named + " is in no zone" : "buses " + named + " are in no zone",
                    "Put each bus in exactly one zone.");
        }
        return new Partition(members);
    }

    /** Bus ids may have gaps, so a range stands for the buses within it. It must hold at least one. */
    private static Set<Integer> members(Setting zone, List<Integer> buses) {
        Set<Integer> own = new TreeSet<>();
        for (NumberRanges.Span span : zone.ranges().spans()) {
            List<Integer> within = buses.stream().filter(span::contains).toList();
            if (within.isEmpty()) {
                throw zone.error("the grid has no bus " + span + " in service", "List only the case's own buses.");
            }
            own.addAll(within);
        }
        return own;
    }
}
