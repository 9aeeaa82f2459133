package gridveil.scenario;

import gridveil.attack.AdversarySettings;
import gridveil.attack.Knowledge;
import gridveil.attack.Protocol;
import gridveil.base.RandomStreams;
import gridveil.coordination.AggregatorView;
import gridveil.coordination.ZoneView;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Partition;
import gridveil.opf.PriceGuess;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Turns the truth into what each party may know. Nothing else hands a zone, the aggregator or an adversary any data. */
public final class PartyViews {
    private final Setup setup;

    public PartyViews(Setup setup) {
        this.setup = setup;
    }

    /** What is public, and so known to all. */
    public Protocol protocol() {
        return new Protocol(
                setup.partition(), setup.layout(), setup.algorithm().penalty(), setup.mechanism(), setup.rounds());
    }

    public List<ZoneView> zones() {
        List<Grid> parts = setup.zones();
        RandomStreams random = setup.random();
        return IntStream.range(0, parts.size())
                .mapToObj(zone -> new ZoneView(
                        parts.get(zone),
                        setup.algorithm().penalty(),
                        setup.mechanism(),
                        setup.rounds(),
                        setup.algorithm().sendsDualValues(),
                        round -> random.stream(RandomStreams.Purpose.OUTPUT_NOISE, Partition.zoneName(zone), round)))
                .toList();
    }

    /** The optimum is a function of the demands, so only a rule that steers by it gets it. */
    public AggregatorView aggregator(double optimum) {
        Grid withoutDemands = setup.grid().withBuses(bus -> bus.withDemand(0, 0));
        return new AggregatorView(
                setup.layout(),
                setup.algorithm(),
                setup.coordination(),
                setup.rounds(),
                setup.droppedRounds(),
                PriceGuess.of(withoutDemands, setup.partition().split(withoutDemands)),
                setup.answersAreExact(),
                withoutDemands.model() != Model.AC,
                setup.algorithm().steersByOptimum()
                        ? OptionalDouble.of(optimum)
                        : setup.algorithm().target());
    }

    /** One record for each zone that holds a target. */
    public List<Knowledge> adversary(AdversarySettings adversary) {
        return Knowledge.grant(adversary, setup.grid(), protocol(), setup.random());
    }
}
