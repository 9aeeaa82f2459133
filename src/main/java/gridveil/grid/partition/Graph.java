package gridveil.grid.partition;

import static java.util.Objects.requireNonNull;

import gridveil.base.Draws;
import gridveil.grid.Grid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Buses, or clusters of them, and the branches between those. */
final class Graph {
    /** The buses in each node. */
    final int[] size;

    final int[][] neighbours;

    /** The branches to each neighbour. None marks a link that only joins islands, so that zones can span them. */
    final int[][] branches;

    /** A coarser graph, and the node of it that each node of this one went into. */
    record Coarsening(Graph graph, IntUnaryOperator clusterOf) {}

    private Graph(int[] size, List<SortedMap<Integer, Integer>> links) {
        this.size = size;
        neighbours = links.stream()
                .map(ofNode ->
                        ofNode.keySet().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        branches = links.stream()
                .map(ofNode ->
                        ofNode.values().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Nodes are in the order of the grid's buses. */
    static Graph of(Grid grid) {
        int count = grid.buses().size();
        Map<Integer, Integer> nodeOf = new HashMap<>();
        grid.buses().forEach(bus -> nodeOf.put(bus.id(), nodeOf.size()));
        List<SortedMap<Integer, Integer>> links = noLinks(count);
        grid.branches()
                .forEach(branch -> link(
                        links, requireNonNull(nodeOf.get(branch.from())), requireNonNull(nodeOf.get(branch.to())), 1));
        List<Integer> islands = grid.islands().stream()
                .map(island -> requireNonNull(nodeOf.get(island.get(0))))
                .toList();
        for (int island = 1; island < islands.size(); island++) {
            link(links, islands.get(island - 1), islands.get(island), 0);
        }
        return new Graph(IntStream.generate(() -> 1).limit(count).toArray(), links);
    }

    int nodes() {
        return size.length;
    }

    /** Pairs each node with the free neighbour that it is most tightly bound to, for their sizes. */
    Coarsening coarsen(int largestCluster, Draws draws) {
        int[] clusterOf = new int[nodes()];
        Arrays.fill(clusterOf, -1);
        int clusters = 0;
        for (int node : draws.shuffled(nodes())) {
            if (clusterOf[node] < 0) {
                int mate = node;
                double tightest = 0;
                for (int i = 0; i < neighbours[node].length; i++) {
                    int other = neighbours[node][i];
                    double bond = (double) branches[node][i] / (size[other] * neighbours[other].length);
                    if (clusterOf[other] < 0 && size[node] + size[other] <= largestCluster && bond > tightest) {
                        mate = other;
                        tightest = bond;
                    }
                }
                clusterOf[node] = clusters;
                clusterOf[mate] = clusters++;
            }
        }
        return new Coarsening(merged(clusterOf, clusters), node -> clusterOf[node]);
    }

    private Graph merged(int[] clusterOf, int clusters) {
        int[] sizes = new int[clusters];
        List<SortedMap<Integer, Integer>> links = noLinks(clusters);
        for (int node = 0; node < nodes(); node++) {
            sizes[clusterOf[node]] += size[node];
            for (int i = 0; i < neighbours[node].length; i++) {
                if (clusterOf[node] < clusterOf[neighbours[node][i]]) {
                    link(links, clusterOf[node], clusterOf[neighbours[node][i]], branches[node][i]);
                }
            }
        }
        return new Graph(sizes, links);
    }

    private static List<SortedMap<Integer, Integer>> noLinks(int nodes) {
        return Stream.<SortedMap<Integer, Integer>>generate(TreeMap::new)
                .limit(nodes)
                .toList();
    }

    private static void link(List<SortedMap<Integer, Integer>> links, int first, int second, int branches) {
        links.get(first).merge(second, branches, Integer::sum);
        links.get(second).merge(first, branches, Integer::sum);
    }
}
