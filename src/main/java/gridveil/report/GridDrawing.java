package gridveil.report;

import static java.util.Objects.requireNonNull;

import gridveil.base.Text;
import gridveil.grid.Partition;
import gridveil.scoring.Exposure;
import gridveil.scoring.GridOutline;
import gridveil.scoring.TargetScore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A grid with its ties, coloured by zone or by a figure. One too large to lay out is drawn with a node per zone. */
final class GridDrawing {
    private static final int MOST_BUSES = 400;

    private final GridOutline grid;
    private final boolean whole;
    private final Map<Integer, Integer> nodeOfBus = new HashMap<>();

    GridDrawing(GridOutline grid) {
        this.grid = grid;
        whole = grid.buses().size() <= MOST_BUSES;
        grid.buses().forEach(bus -> nodeOfBus.put(bus.bus(), whole ? nodeOfBus.size() : bus.zone()));
    }

    Chart byZone(List<TargetScore> targets) {
        Set<Integer> marked = targets.stream()
                .filter(target -> !target.each())
                .map(target -> node(target.bus()))
                .collect(Collectors.toSet());
        return drawing(
                "The grid",
                (whole ? "Buses by zone." : "A node per zone.")
                        + (marked.isEmpty() ? "" : " A diamond marks an adversary's target."),
                marked,
                List.of());
    }

    Chart byExposure(String adversary, List<Exposure> loads) {
        Map<Integer, Double> errors = new TreeMap<>();
        loads.stream()
                .filter(load -> load.medianErrorPercent() != null)
                .forEach(load -> errors.merge(
                        node(load.bus()), Text.round(requireNonNull(load.medianErrorPercent()), 4), Math::min));
        return drawing(
                "Exposure to " + adversary,
                (whole ? "Darker loads are" : "A node per zone, coloured by its most exposed load. Darker is")
                        + " more exposed. Hollow nodes have no estimate.",
                Set.of(),
                List.of(new Chart.Layer("Median error (%)", Chart.Layer.Of.NODES, true, errors)));
    }

    private Chart drawing(String title, String note, Set<Integer> marked, List<Chart.Layer> layers) {
        List<String> zones =
                IntStream.range(0, grid.zones()).mapToObj(Partition::zoneName).toList();
        List<Chart.Node> nodes = IntStream.range(0, whole ? grid.buses().size() : zones.size())
                .mapToObj(i -> whole
                        ? new Chart.Node(
                                Integer.toString(grid.buses().get(i).bus()),
                                grid.buses().get(i).zone(),
                                marked.contains(i))
                        : new Chart.Node(zones.get(i), i, marked.contains(i)))
                .toList();
        return new Chart.Drawing(title, note + " Ties are dashed.", zones, nodes, edges(), layers);
    }

    /** Parallel branches are one edge. */
    private List<Chart.Edge> edges() {
        return grid.branches().stream()
                .map(this::edge)
                .filter(edge -> edge.source() != edge.target())
                .distinct()
                .toList();
    }

    private Chart.Edge edge(GridOutline.Line branch) {
        int low = Math.min(node(branch.from()), node(branch.to()));
        int high = Math.max(node(branch.from()), node(branch.to()));
        return new Chart.Edge(
                low,
                high,
                !whole || grid.buses().get(low).zone() != grid.buses().get(high).zone());
    }

    private int node(int bus) {
        return requireNonNull(nodeOfBus.get(bus));
    }
}
