package gridveil.scenario;

import gridveil.adversary.AdversarySettings;
import gridveil.base.RandomStreams;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.grid.Range;
import gridveil.opf.ZoneData;
import gridveil.spi.AggregatorView;
import gridveil.spi.Algorithm;
import gridveil.spi.PublicView;
import gridveil.spi.SharedLayout;
import gridveil.spi.ZoneView;
import gridveil.spi.attack.Knowledge;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the truth into what each party may know. Nothing else hands a zone, the aggregator or an adversary any data. */
public final class PartyViews {
    /** A prior that is not given reaches to so many times the largest other demand. */
    private static final double PRIOR_REACH = 3;

    private final Setup setup;
    private final PublicView publicView;

    public PartyViews(Setup setup) {
        this.setup = setup;
        Grid withoutDemands = setup.grid().withBuses(bus -> bus.withDemand(0, 0));
        SharedLayout layout = setup.layout();
        Algorithm algorithm = setup.algorithm();
        publicView = new PublicView(
                withoutDemands,
                setup.partition(),
                layout,
                setup.topology(),
                setup.coordination(),
                setup.rounds(),
                setup.droppedRounds(),
                setup.mechanism(),
                setup.answersAreExact(),
                algorithm.weights(withoutDemands, layout),
                algorithm.seeksConsensus(),
                algorithm.sendsDualValues());
    }

    public PublicView publicView() {
        return publicView;
    }

    public ZoneView zone(int zone) {
        return new ZoneView(zone, publicView);
    }

    /** For each zone's solver, and not for its node. */
    public List<ZoneData> zoneData() {
        List<Grid> parts = setup.zones();
        RandomStreams random = setup.random();
        return IntStream.range(0, parts.size())
                .mapToObj(zone -> new ZoneData(
                        parts.get(zone),
                        round -> random.stream(RandomStreams.Purpose.OUTPUT_NOISE, Partition.zoneName(zone), round)))
                .toList();
    }

    public AggregatorView aggregator(double optimum) {
        return new AggregatorView(
                publicView, setup.algorithm().needsOptimum() ? OptionalDouble.of(optimum) : OptionalDouble.empty());
    }

    /** One record for each zone that holds a target. */
    public List<Knowledge> adversary(AdversarySettings adversary) {
        List<Integer> targets = adversary.targetBuses();
        Grid withheld = setup.mechanism()
                .withPublicChanges(setup.grid())
                .withBuses(bus -> targets.contains(bus.id()) ? bus.withDemandMw(0) : bus);
        Grid assumedGrid = new ModelError(adversary.knows(), setup.random()).apply(withheld, targets);
        Range prior = adversary.priorMw().orElseGet(() -> priorFrom(assumedGrid));
        Partition partition = setup.partition();
        return targets.stream()
                .collect(Collectors.groupingBy(partition::zoneOf, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(held -> new Knowledge(
                        held.getKey(),
                        assumedGrid.part(partition.zones().get(held.getKey())),
                        held.getValue(),
                        prior,
                        publicView))
                .toList();
    }

    /** With no other demand to go by, the base power stands in for one. */
    private static Range priorFrom(Grid assumedGrid) {
        double largest = assumedGrid.buses().stream()
                .mapToDouble(Bus::demandMw)
                .filter(mw -> mw > 0)
                .max()
                .orElse(assumedGrid.baseMva());
        return new Range(0, PRIOR_REACH * largest);
    }
}
