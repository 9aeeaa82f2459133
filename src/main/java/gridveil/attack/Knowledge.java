package gridveil.attack;

import gridveil.base.RandomStreams;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.grid.Range;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What an adversary knows of one zone. It holds neither the targets' demands nor any noise stream.
 *
 * @param assumedGrid the zone with no active demand at the targets, and all else as wrong as the scenario says
 */
public record Knowledge(int zone, Grid assumedGrid, List<Integer> targets, Range priorMw, Protocol protocol) {
    private static final double PRIOR_REACH = 3;

    public Knowledge {
        targets = List.copyOf(targets);
    }

    /** One record for each zone that holds a target. */
    public static List<Knowledge> grant(
            AdversarySettings adversary, Grid truth, Protocol protocol, RandomStreams random) {
        List<Integer> targets = adversary.targetBuses();
        Grid withheld = protocol.mechanism()
                .withPublicChanges(truth)
                .withBuses(bus -> targets.contains(bus.id()) ? bus.withDemandMw(0) : bus);
        Grid assumedGrid = new ModelError(adversary.knows(), random).apply(withheld, targets);
        Range prior = adversary.priorMw().orElseGet(() -> priorFrom(assumedGrid));
        Partition partition = protocol.partition();
        return targets.stream()
                .collect(Collectors.groupingBy(partition::zoneOf, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(held -> new Knowledge(
                        held.getKey(),
                        assumedGrid.part(partition.zones().get(held.getKey())),
                        held.getValue(),
                        prior,
                        protocol))
                .toList();
    }

    /** With no other demand to go by, the base power stands in for one. */
    private static Range priorFrom(Grid assumedGrid) {
        return new Range(
                0,
                PRIOR_REACH
                        * assumedGrid.buses().stream()
                                .mapToDouble(Bus::demandMw)
                                .filter(mw -> mw > 0)
                                .max()
                                .orElse(assumedGrid.baseMva()));
    }

    /** What it would say of any target without seeing a message. */
    public double blindGuessMw() {
        return (priorMw.min() + priorMw.max()) / 2;
    }
}
