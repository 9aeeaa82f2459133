package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.grid.Branch;
import gridveil.grid.BusPair;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The penalty of fast-admm, from public data alone: the level of prices, and the ties' admittances. */
public final class TieWeights {
    /** The weight of a flow, as a share of the guessed price per unit. Costs in any unit then behave alike. */
    private static final double OF_PRICE = 0.8;

    private static final double ORDINARY_ADMITTANCE = 10;
    private static final Range STRENGTHS = new Range(0.1, 10);

    private TieWeights() {}

    public static Penalty of(Grid grid, List<Grid> zones) {
        double rho = OF_PRICE * PriceGuess.levelOf(grid);
        Map<BusPair, Double> admittances = zones.stream()
                .flatMap(zone -> zone.ties().stream())
                .distinct()
                .collect(Collectors.toMap(Branch::pair, Branch::admittance, Double::sum));
        Map<SharedQuantity, Double> weights = new HashMap<>();
        for (Grid zone : zones) {
            for (SharedQuantity quantity : SharedQuantity.of(zone)) {
                weights.put(
                        quantity,
                        rho * relativeWeight(quantity, requireNonNull(admittances.get(quantity.pair())), grid.model()));
            }
        }
        return new Penalty.PerQuantity(rho, weights);
    }

    /**
     * A change of voltage moves the flow on a strong tie by more, so it weighs more there. The factors were chosen by
     * trial on public grids.
     */
    private static double relativeWeight(SharedQuantity quantity, double admittance, Model model) {
        double strength = Math.sqrt(STRENGTHS.clamp(admittance / ORDINARY_ADMITTANCE));
        return switch (quantity.kind()) {
            case PF, QF, PT, QT -> 1;
            // On ac the voltages themselves are shared, and their products only repeat them.
            case WR, WI -> (model == Model.AC ? 1 : 10) * strength;
            case E_LOW, F_LOW, E_HIGH, F_HIGH, ANGLE_LOW, ANGLE_HIGH -> 20 * strength;
        };
    }
}
