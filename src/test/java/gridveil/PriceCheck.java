package gridveil;

import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.opf.CentralProblem;

/** Holds a grid's locational prices against central differences of its optimum. */
public final class PriceCheck {
    private static final double STEP_MW = 0.1;

    private PriceCheck() {}

    /** Over every bus of the grid. */
    public static double largestErrorPercent(Grid grid) {
        return CentralProblem.optimum(grid).point().buses().stream()
                .mapToDouble(at -> {
                    double slope = (optimumWith(grid, at.bus(), STEP_MW) - optimumWith(grid, at.bus(), -STEP_MW))
                            / (2 * STEP_MW);
                    return 100 * Math.abs(at.price() / slope - 1);
                })
                .max()
                .orElseThrow();
    }

    private static double optimumWith(Grid grid, Bus changed, double extraMw) {
        return CentralProblem.optimum(
                        grid.withBuses(bus -> bus.equals(changed) ? bus.withDemandMw(bus.demandMw() + extraMw) : bus))
                .cost();
    }
}
