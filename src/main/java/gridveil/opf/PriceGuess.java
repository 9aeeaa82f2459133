package gridveil.opf;

import gridveil.base.Vector;
import gridveil.grid.Generator;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import java.util.List;

/** Prices to start from, worked out from public data alone: cost curves, generator limits and which way ties point. */
public record PriceGuess(double level, List<Vector> ofZones) {
    private static final int BISECTIONS = 60;
    private static final int SAMPLES = 100;

    /** Stands in for a limit that is infinite, as a multiple of the grid's base power. */
    private static final double WIDEST_RANGE = 10;

    /** {@code level} is in $/h per unit, and always above 0. */
    public static PriceGuess of(Grid grid, List<Grid> zones) {
        double level = grid.baseMva() * marginalCostAtHalfCapacity(grid);
        return new PriceGuess(
                level, zones.stream().map(zone -> market(zone, level)).toList());
    }

    /** Pays a zone the level for the mean of what leaves its end of a tie and what reaches the other. */
    private static Vector market(Grid zone, double level) {
        List<SharedQuantity> exports = SharedQuantity.exports(zone);
        List<SharedQuantity> shared = SharedQuantity.of(zone);
        return Vector.tabulate(shared.size(), i -> switch (shared.get(i).kind()) {
            case PF, PT -> exports.contains(shared.get(i)) ? -level / 2 : level / 2;
            default -> 0;
        });
    }

    /**
     * The price in $/MWh at which generators would offer half of their range. Where that much is free, it is the
     * least price at which they would offer half of the rest.
     */
    private static double marginalCostAtHalfCapacity(Grid grid) {
        double least = 1e-3;
        double most = 1e6;
        double wanted = (offerMw(grid, least) + offerMw(grid, most)) / 2;
        if (wanted == offerMw(grid, least)) {
            return 1;
        }
        for (int halving = 0; halving < BISECTIONS; halving++) {
            double middle = (least + most) / 2;
            if (offerMw(grid, middle) < wanted) {
                least = middle;
            } else {
                most = middle;
            }
        }
        return most;
    }

    private static double offerMw(Grid grid, double price) {
        Range widest = new Range(-WIDEST_RANGE * grid.baseMva(), WIDEST_RANGE * grid.baseMva());
        double total = 0;
        for (Generator unit : grid.generators()) {
            double min = Double.isFinite(unit.mw().min()) ? unit.mw().min() : widest.min();
            double max = Double.isFinite(unit.mw().max()) ? unit.mw().max() : Math.max(min, 0) + widest.max();
            double step = (max - min) / SAMPLES;
            for (int sample = 0; sample < SAMPLES; sample++) {
                total += unit.activeCost().slopeAt(min + (sample + 0.5) * step) < price ? step : 0;
            }
        }
        return total;
    }
}
