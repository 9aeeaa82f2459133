package gridveil.spi;

import gridveil.base.Vector;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The quantities that a zone shares with one neighbour. Both sides have them in the order of the lower-numbered zone.
 *
 * @param entries their places in the zone's own vectors
 */
public record Border(int zone, int neighbour, List<Integer> entries) {
    /** Copies the list. */
    public Border {
        entries = List.copyOf(entries);
    }

    /** This border's part of one of the zone's vectors. */
    public Vector part(Vector ofZone) {
        return Vector.tabulate(entries.size(), i -> ofZone.get(entries.get(i)));
    }

    /** One of a zone's vectors, from its parts on all the zone's borders. */
    public static Vector join(List<Border> borders, IntFunction<Vector> partAt) {
        double[] joined = new double
                [borders.stream().mapToInt(border -> border.entries.size()).sum()];
        for (int index = 0; index < borders.size(); index++) {
            Vector part = partAt.apply(index);
            for (int i = 0; i < part.size(); i++) {
                joined[borders.get(index).entries.get(i)] = part.get(i);
            }
        }
        return Vector.of(joined);
    }
}
