package gridveil.opf;

import gridveil.base.Text;
import gridveil.grid.Branch;
import gridveil.grid.BusPair;
import gridveil.grid.Grid;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A quantity that the zones on both sides of a tie hold and must agree on.
 *
 * @param branch the tie's row in the case file; 0 for a quantity of the bus pair, which parallel ties share
 */
public record SharedQuantity(Kind kind, int branch, BusPair pair) {
    public enum Kind {
        PF,
        QF,
        PT,
        QT,
        WR,
        WI
    }

    /** As in output files: {@code pf:8} is on branch row 8, and {@code wi:4-7} is Im(V4 conj(V7)). */
    public String name() {
        return Text.keyword(kind) + ":" + (branch > 0 ? Integer.toString(branch) : pair.low() + "-" + pair.high());
    }

    public boolean isFlow() {
        return branch > 0;
    }

    /** Its value with no flow and every voltage at 1 per unit. */
    public double atFlatStart() {
        return kind == Kind.WR ? 1 : 0;
    }

    /** A zone's shared quantities, in the order of every vector that it sends or receives. */
    public static List<SharedQuantity> of(Grid zone) {
        Set<SharedQuantity> shared = new LinkedHashSet<>();
        for (Branch tie : zone.ties()) {
            for (Kind kind : Kind.values()) {
                boolean ofPair = kind == Kind.WR || kind == Kind.WI;
                shared.add(new SharedQuantity(kind, ofPair ? 0 : tie.row(), tie.pair()));
            }
        }
        return List.copyOf(shared);
    }

    /** The active flows into a zone's own ends of its ties. They sum to its net export. */
    public static List<SharedQuantity> exports(Grid zone) {
        return zone.ties().stream()
                .map(tie ->
                        new SharedQuantity(zone.bus(tie.from()).isPresent() ? Kind.PF : Kind.PT, tie.row(), tie.pair()))
                .toList();
    }
}
