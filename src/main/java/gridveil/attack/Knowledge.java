package gridveil.attack;

import gridveil.grid.Grid;
import gridveil.grid.Partition;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An adversary's picture of one zone. It holds neither the targets' demands nor any noise stream.
 *
 * @param picture the zone with no active demand at the targets
 */
public record Knowledge(int zone, Grid picture, List<Integer> targets) {
    public Knowledge {
        targets = List.copyOf(targets);
    }

    /** One record for each zone that holds a target. */
    public static List<Knowledge> grant(AdversarySettings adversary, Grid grid, Partition partition) {
        List<Integer> targets = adversary.targetBuses();
        Grid picture = grid.withBuses(bus -> targets.contains(bus.id()) ? bus.withDemandMw(0) : bus);
        return targets.stream()
                .collect(Collectors.groupingBy(partition::zoneOf, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(held -> new Knowledge(
                        held.getKey(), picture.part(partition.zones().get(held.getKey())), held.getValue()))
                .toList();
    }
}
