package gridveil.privacy;

import com.google.auto.service.AutoService;
import gridveil.base.Draws;
import gridveil.grid.Generator;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import gridveil.spi.Settings;
import gridveil.spi.privacy.Ledger;
import gridveil.spi.privacy.Mechanism;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Multiplies each active demand, once, by exp(L), with L Laplace of scale -ln(1 - β)/ε.
 *
 * <p>Neighbouring demands differ by at most -ln(1 - β) in one logarithm, so this is the Laplace mechanism on the
 * logarithms, and ε-differentially private. All that a run does afterwards is post-processing. It protects neither
 * reactive demand nor which buses have a load, and the noise is simulated, in floating point and from a known seed.
 */
public record InputMechanism(double epsilon, double beta) implements Mechanism {
    @AutoService(Mechanism.Provider.class)
    public static final class Provider implements Mechanism.Provider {
        @Override
        public String name() {
            return "input";
        }

        @Override
        public Mechanism create(Settings settings) {
            double epsilon = Mechanism.Provider.epsilon(settings);
            return Double.isFinite(epsilon) ? new InputMechanism(epsilon, Mechanism.Provider.beta(settings)) : NONE;
        }
    }

    @Override
    public Ledger ledger(int rounds, long mostReleased, List<Ledger.Leak> ofAlgorithm) {
        return new Ledger(
                Ledger.Guarantee.FORMAL, epsilon, epsilon, epsilon, false, List.of(Ledger.Leak.REACTIVE_DEMAND));
    }

    @Override
    public boolean drawsDemands() {
        return true;
    }

    /** A draw is never repeated, since that would depend on the demands. */
    @Override
    public Grid draw(Grid truth, IntFunction<Draws> noiseOfBus) {
        double scale = -StrictMath.log1p(-beta) / epsilon;
        double cap = capMw(truth);
        return withPublicChanges(truth).withBuses(bus -> {
            double factor = StrictMath.exp(noiseOfBus.apply(bus.id()).laplace(scale));
            return bus.demandMw() == 0 ? bus : bus.withDemandMw(new Range(-cap, cap).clamp(bus.demandMw() * factor));
        });
    }

    /**
     * Gives each load bus a source and sink at the penalty price, so that any draw is feasible. This much of the
     * drawn problem is public.
     */
    @Override
    public Grid withPublicChanges(Grid grid) {
        double price = grid.penaltyPrice();
        Stream<Generator> added = grid.buses().stream()
                .filter(bus -> bus.demandMw() != 0)
                .map(bus -> Generator.penaltyUnit(bus.id(), price));
        return grid.withGenerators(
                Stream.concat(grid.generators().stream(), added).toList());
    }

    /** The generating capacity. Where that is unlimited, a million times the base power keeps the numbers finite. */
    private static double capMw(Grid grid) {
        return Double.isFinite(grid.capacityMw()) ? Math.abs(grid.capacityMw()) : 1e6 * grid.baseMva();
    }
}
