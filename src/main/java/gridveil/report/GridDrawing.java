package gridveil.report;

import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.results.RecordedRun;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A run's grid with its zones, ties and targets. One too large to lay out is drawn with a node per zone. */
final class GridDrawing {
    private static final int MOST_BUSES = 400;

    private GridDrawing() {}

    static Chart of(RecordedRun run) {
        Grid grid = run.setup().grid();
        Partition partition = run.setup().partition();
        boolean whole = grid.buses().size() <= MOST_BUSES;
        List<Integer> buses = grid.buses().stream().map(Bus::id).toList();
        List<String> zones = IntStream.range(0, partition.size())
                .mapToObj(Partition::zoneName)
                .toList();
        IntUnaryOperator nodeOf = whole ? buses::indexOf : partition::zoneOf;
        Set<Integer> targets = run.summary().adversaries().stream()
                .map(target -> nodeOf.applyAsInt(target.bus()))
                .collect(Collectors.toSet());
        List<Chart.Node> nodes = IntStream.range(0, whole ? buses.size() : zones.size())
                .mapToObj(i -> whole
                        ? new Chart.Node(buses.get(i).toString(), partition.zoneOf(buses.get(i)), targets.contains(i))
                        : new Chart.Node(zones.get(i), i, targets.contains(i)))
                .toList();
        List<Chart.Edge> edges = grid.branches().stream()
                .map(branch -> new Chart.Edge(
                        nodeOf.applyAsInt(branch.from()),
                        nodeOf.applyAsInt(branch.to()),
                        partition.zoneOf(branch.from()) != partition.zoneOf(branch.to())))
                .filter(edge -> edge.source() != edge.target())
                .distinct()
                .toList();
        String note = (whole ? "Buses by zone." : "A node per zone.")
                + " Ties are dashed, and a diamond marks an adversary's target.";
        return new Chart.Drawing("The grid", note, zones, nodes, edges);
    }
}
