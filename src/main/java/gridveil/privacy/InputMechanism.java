package gridveil.privacy;

import gridveil.base.RandomStreams;
import gridveil.grid.Generator;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import java.util.stream.Stream;

/**
 * Multiplies each active demand, once, by exp(L), with L Laplace of scale -ln(1 - β)/ε.
 *
 * <p>Neighbouring demands differ by at most -ln(1 - β) in one logarithm, so this is the Laplace mechanism on the
 * logarithms, and ε-differentially private. All that a run does afterwards is post-processing. It protects neither
 * reactive demand nor which buses have a load, and the noise is simulated, in floating point and from a known seed.
 */
public final class InputMechanism {
    private InputMechanism() {}

    /** The grid that the zones work with. A draw is never repeated, since that would depend on the demands. */
    public static Grid draw(Grid truth, PrivacySettings settings, RandomStreams random) {
        if (!settings.perturbsInput()) {
            return truth;
        }
        double scale = -StrictMath.log1p(-settings.beta()) / settings.epsilon();
        double cap = capMw(truth);
        return withSlack(truth, settings).withBuses(bus -> {
            double factor = StrictMath.exp(random.stream(RandomStreams.Purpose.INPUT_NOISE, "bus", bus.id())
                    .laplace(scale));
            return bus.demandMw() == 0 ? bus : bus.withDemandMw(new Range(-cap, cap).clamp(bus.demandMw() * factor));
        });
    }

    /**
     * Gives each load bus a source and sink at the penalty price, so that any draw is feasible. This much of the
     * drawn problem is public.
     */
    public static Grid withSlack(Grid grid, PrivacySettings settings) {
        if (!settings.perturbsInput()) {
            return grid;
        }
        double price = grid.penaltyPrice();
        Stream<Generator> slack = grid.buses().stream()
                .filter(bus -> bus.demandMw() != 0)
                .map(bus -> Generator.penaltyUnit(bus.id(), price));
        return grid.withGenerators(
                Stream.concat(grid.generators().stream(), slack).toList());
    }

    /** The generating capacity. Where that is unlimited, a million times the base power keeps the numbers finite. */
    private static double capMw(Grid grid) {
        return Double.isFinite(grid.capacityMw()) ? Math.abs(grid.capacityMw()) : 1e6 * grid.baseMva();
    }
}
