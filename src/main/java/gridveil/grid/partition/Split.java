package gridveil.grid.partition;

import gridveil.base.Draws;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** An assignment of a graph's nodes to zones. Every zone is connected and none is empty, before and after each move. */
final class Split {
    /** Temperatures of the annealing, in ties. */
    private static final double HOTTEST = 0.7;

    private static final double COLDEST = 0.1;

    /** What a zone's size should lie within, and how many ties one bus beyond that is as bad as. */
    record Balance(int least, int most, double tiesPerBus) {
        int excess(int buses) {
            return Math.max(buses - most, 0);
        }

        double cost(int buses) {
            int beyond = excess(buses) + Math.max(least - buses, 0);
            // Growing faster than linearly lets a surplus drain through a zone that is itself full.
            return tiesPerBus * beyond * (1 + 0.5 * beyond / most);
        }
    }

    final int[] zoneOf;

    private final Graph graph;
    private final int[] buses;
    private final int[] seenAt;
    private final int[] queue;
    private int searches;

    Split(Graph graph, int[] zoneOf, int zones) {
        this.graph = graph;
        this.zoneOf = zoneOf;
        buses = new int[zones];
        for (int node = 0; node < graph.nodes(); node++) {
            buses[zoneOf[node]] += graph.size[node];
        }
        seenAt = new int[graph.nodes()];
        queue = new int[graph.nodes()];
    }

    /** Grows zones outward from random nodes, always the smallest one that still can. */
    static Split grow(Graph graph, int zones, Draws draws) {
        int[] zoneOf = new int[graph.nodes()];
        Arrays.fill(zoneOf, -1);
        int[] buses = new int[zones];
        int[] seeds = draws.shuffled(graph.nodes());
        List<ArrayDeque<Integer>> frontiers = IntStream.range(0, zones)
                .mapToObj(zone -> new ArrayDeque<>(List.of(seeds[zone])))
                .toList();
        Queue<Integer> growing = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(zone -> buses[zone]).thenComparingInt(zone -> zone));
        IntStream.range(0, zones).forEach(growing::add);
        while (!growing.isEmpty()) {
            int zone = growing.remove();
            int node = frontiers.get(zone).remove();
            if (zoneOf[node] < 0) {
                zoneOf[node] = zone;
                buses[zone] += graph.size[node];
                Arrays.stream(graph.neighbours[node]).forEach(frontiers.get(zone)::add);
            }
            if (!frontiers.get(zone).isEmpty()) {
                growing.add(zone);
            }
        }
        return new Split(graph, zoneOf, zones);
    }

    /** Simulated annealing: offers each node on a border to a neighbour's zone, sweep after sweep. */
    void anneal(Balance balance, int sweeps, double heat, Draws draws) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double temperature = sweep >= sweeps - 2 ? 0 : heat * (HOTTEST + (COLDEST - HOTTEST) * sweep / sweeps);
            for (int node = 0; node < graph.nodes(); node++) {
                int[] neighbours = graph.neighbours[node];
                int to = neighbours.length == 0 ? zoneOf[node] : zoneOf[neighbours[draws.below(neighbours.length)]];
                if (to != zoneOf[node]) {
                    offer(node, to, balance, temperature * draws.exponential());
                }
            }
        }
    }

    private void offer(int node, int to, Balance balance, double tolerated) {
        int from = zoneOf[node];
        int moving = gatherDependants(node, Math.max(graph.size[node], buses[from] / 4));
        int size = 0;
        int ties = 0;
        for (int i = 0; i < moving; i++) {
            size += graph.size[queue[i]];
            ties += tiesGained(queue[i], from, to);
        }
        double change = ties
                + balance.cost(buses[from] - size)
                + balance.cost(buses[to] + size)
                - balance.cost(buses[from])
                - balance.cost(buses[to]);
        if (moving > 0 && size < buses[from] && change <= tolerated) {
            for (int i = 0; i < moving; i++) {
                zoneOf[queue[i]] = to;
            }
            buses[from] -= size;
            buses[to] += size;
        }
    }

    /**
     * Puts the node in the queue with all that hangs on it alone: every piece that its zone would fall into but the
     * largest. These are marked with the current search. Returns their number, or 0 if they hold too many buses.
     */
    private int gatherDependants(int node, int mostBuses) {
        int zone = zoneOf[node];
        int keep = -1;
        int keptBuses = -1;
        int inside = (int) Arrays.stream(graph.neighbours[node])
                .filter(other -> zoneOf[other] == zone)
                .count();
        if (inside > 1) {
            seenAt[node] = ++searches;
            for (int other : graph.neighbours[node]) {
                if (zoneOf[other] == zone && seenAt[other] != searches) {
                    int piece = busesIn(flood(other));
                    keep = piece > keptBuses ? other : keep;
                    keptBuses = Math.max(piece, keptBuses);
                }
            }
        }
        if (inside > 1 && buses[zone] - keptBuses > mostBuses) {
            return 0;
        }
        if (inside <= 1 || buses[zone] - keptBuses == graph.size[node]) {
            seenAt[node] = ++searches;
            queue[0] = node;
            return 1;
        }
        seenAt[node] = ++searches;
        flood(keep);
        int count = flood(node);
        searches++;
        for (int i = 0; i < count; i++) {
            seenAt[queue[i]] = searches;
        }
        return count;
    }

    /** Queues what can be reached from a node within its zone without passing a marked one, and returns how many. */
    private int flood(int start) {
        int end = 0;
        queue[end++] = start;
        seenAt[start] = searches;
        for (int at = 0; at < end; at++) {
            for (int other : graph.neighbours[queue[at]]) {
                if (zoneOf[other] == zoneOf[start] && seenAt[other] != searches) {
                    seenAt[other] = searches;
                    queue[end++] = other;
                }
            }
        }
        return end;
    }

    private int busesIn(int queued) {
        int sum = 0;
        for (int i = 0; i < queued; i++) {
            sum += graph.size[queue[i]];
        }
        return sum;
    }

    private int tiesGained(int node, int from, int to) {
        int gained = 0;
        for (int i = 0; i < graph.neighbours[node].length; i++) {
            int other = graph.neighbours[node][i];
            if (seenAt[other] != searches) {
                gained += zoneOf[other] == from
                        ? graph.branches[node][i]
                        : zoneOf[other] == to ? -graph.branches[node][i] : 0;
            }
        }
        return gained;
    }

    int excess(Balance balance) {
        return Arrays.stream(buses).map(balance::excess).sum();
    }

    double cost(Balance balance) {
        int ends = 0;
        for (int node = 0; node < graph.nodes(); node++) {
            for (int i = 0; i < graph.neighbours[node].length; i++) {
                ends += zoneOf[graph.neighbours[node][i]] == zoneOf[node] ? 0 : graph.branches[node][i];
            }
        }
        return ends / 2.0 + Arrays.stream(buses).mapToDouble(balance::cost).sum();
    }
}
