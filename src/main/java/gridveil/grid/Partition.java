package gridveil.grid;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Each zone's bus ids. Zones are indexed from 0 in code, and named from {@code zone-1} for users.
 *
 * @param labels what the user's own data calls each zone, or else its name
 */
public record Partition(List<Set<Integer>> zones, List<String> labels) {
    public static final int MOST_ZONES = 2000;

    public Partition {
        zones = zones.stream().map(Set::copyOf).toList();
        labels = List.copyOf(labels);
    }

    public Partition(List<Set<Integer>> zones) {
        this(
                zones,
                IntStream.range(0, zones.size()).mapToObj(Partition::zoneName).toList());
    }

    /** A zone for each label, in rising order of label. */
    public static Partition by(Grid grid, Function<Bus, Integer> label) {
        SortedMap<Integer, Set<Integer>> zones = grid.buses().stream()
                .collect(Collectors.groupingBy(label, TreeMap::new, Collectors.mapping(Bus::id, Collectors.toSet())));
        return new Partition(
                List.copyOf(zones.values()),
                zones.keySet().stream().map(String::valueOf).toList());
    }

    public static int mostZones(Grid grid) {
        return Math.min(grid.buses().size(), MOST_ZONES);
    }

    public static String zoneName(int zone) {
        return "zone-" + (zone + 1);
    }

    public int size() {
        return zones.size();
    }

    public int zoneOf(int bus) {
        return IntStream.range(0, size())
                .filter(zone -> zones.get(zone).contains(bus))
                .findFirst()
                .orElseThrow();
    }

    public List<Grid> split(Grid grid) {
        return zones.stream().map(grid::part).toList();
    }

    /** The branches between these zones. */
    public static int ties(List<Grid> zones) {
        return zones.stream().mapToInt(zone -> zone.ties().size()).sum() / 2;
    }
}
