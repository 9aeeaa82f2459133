package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.SharedQuantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of a zone that lies in one island of the whole grid. It balances by itself, since no power passes between islands. */
public final class ControlArea {
    private final int zone;
    private final int island;
    private final Set<Integer> buses;
    private final double demandMw;
    private final double baseMva;
    private final List<SharedQuantity> exports;

    /** Where those stand among the zone's shared quantities. */
    private final int[] exportIndices;

    private ControlArea(int zone, Grid part, int island, List<Bus> own) {
        this.zone = zone;
        this.island = island;
        buses = own.stream().map(Bus::id).collect(Collectors.toUnmodifiableSet());
        demandMw = own.stream().mapToDouble(Bus::demandMw).sum();
        baseMva = part.baseMva();
        exports = SharedQuantity.exports(part).stream()
                .filter(flow -> buses.contains(flow.pair().low())
                        || buses.contains(flow.pair().high()))
                .toList();
        exportIndices =
                exports.stream().mapToInt(SharedQuantity.of(part)::indexOf).toArray();
    }

    /** {@code zones} have the demands that they work with, which need not be the grid's. */
    public static List<ControlArea> of(Grid grid, List<Grid> zones) {
        Map<Integer, Integer> islandOfBus = new HashMap<>();
        List<List<Integer>> islands = grid.islands();
        IntStream.range(0, islands.size())
                .forEach(island -> islands.get(island).forEach(bus -> islandOfBus.put(bus, island)));
        List<ControlArea> areas = new ArrayList<>();
        IntStream.range(0, zones.size())
                .forEach(zone -> zones.get(zone).buses().stream()
                        .collect(Collectors.groupingBy(
                                bus -> requireNonNull(islandOfBus.get(bus.id())), TreeMap::new, Collectors.toList()))
                        .forEach((island, own) -> areas.add(new ControlArea(zone, zones.get(zone), island, own))));
        return List.copyOf(areas);
    }

    public int zone() {
        return zone;
    }

    int island() {
        return island;
    }

    boolean holds(int bus) {
        return buses.contains(bus);
    }

    /** The active flows into its own ends of its ties. */
    List<SharedQuantity> exports() {
        return exports;
    }

    /** The net active export at these values of its zone's shared quantities. */
    public double exportMw(Vector shared) {
        return baseMva * IntStream.of(exportIndices).mapToDouble(shared::get).sum();
    }

    /** What its own branches and shunts consume in a solution of its zone. */
    public double lossesMw(ZoneSolution solution) {
        return surplusMw(solution.dispatch()) - exportMw(solution.shared());
    }

    /** What it exports and consumes in a solution of the whole grid. */
    public Settlement.Commitment commitment(OperatingPoint whole) {
        double exportMw = whole.branches().stream()
                .filter(flow ->
                        holds(flow.branch().from()) != holds(flow.branch().to()))
                .mapToDouble(flow -> holds(flow.branch().from()) ? flow.fromMw() : flow.toMw())
                .sum();
        return new Settlement.Commitment(this, exportMw, surplusMw(whole.dispatch()) - exportMw);
    }

    private double surplusMw(Dispatch dispatch) {
        return dispatch.outputs().stream()
                        .filter(output -> holds(output.unit().bus()))
                        .mapToDouble(Dispatch.Output::mw)
                        .sum()
                - demandMw;
    }
}
