package gridveil.privacy;

import com.google.auto.service.AutoService;
import gridveil.base.Draws;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import gridveil.spi.Settings;
import gridveil.spi.privacy.Forecast;
import gridveil.spi.privacy.Ledger;
import gridveil.spi.privacy.LoadPrior;
import gridveil.spi.privacy.Mechanism;
import gridveil.spi.privacy.Neighbours;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * Draws each load once, and lets the zones work with the draws or with what they make of them.
 *
 * <p>Proof sketch. Between neighbours one load differs, by at most Δ = -ln(1 - β) in its logarithm or by Δ =
 * adjacency-mw in itself (as in Fioretto's work). Adding noise on that scale to every load is the
 * Laplace mechanism at Δ/ε, or the Gaussian mechanism of {@link GaussianCurve}, since a change of one entry has the same
 * 1-norm and 2-norm. The posterior, the cap and all that a run does afterwards use the draws and public data alone, so
 * they are post-processing. The noise is simulated, in floating point and from a known seed.
 */
public record InputMechanism(double epsilon, Neighbours neighbours, LoadNoise noise, Estimate estimate)
        implements Mechanism {
    enum Estimate {
        DRAWN,
        POSTERIOR
    }

    @AutoService(Mechanism.Provider.class)
    public static final class Provider implements Mechanism.Provider {
        @Override
        public String name() {
            return "input";
        }

        @Override
        public String defaults() {
            return Noise.DEFAULTS + ", estimate = drawn";
        }

        @Override
        public Mechanism create(Settings settings) {
            double epsilon = Mechanism.Provider.epsilon(settings);
            Neighbours neighbours = Neighbours.of(settings);
            Noise law = Noise.of(settings);
            Estimate estimate = settings.choice("estimate", Estimate.class);
            return Double.isFinite(epsilon)
                    ? new InputMechanism(epsilon, neighbours, LoadNoise.of(law, epsilon, neighbours), estimate)
                    : NONE;
        }
    }

    /** The algorithm's leaks and the stop rule's are of drawn demands, and so are none. */
    @Override
    public Ledger ledger(Ledger.Usage usage) {
        List<Ledger.Leak> leaks = coversReactive() ? List.of() : List.of(Ledger.Leak.REACTIVE_DEMAND);
        return new Ledger(
                Ledger.Guarantee.FORMAL,
                epsilon,
                epsilon,
                epsilon,
                false,
                leaks,
                noise.law().delta(),
                neighbours,
                null);
    }

    @Override
    public boolean drawsDemands() {
        return true;
    }

    /** A draw is never repeated, since that would depend on the demands. */
    @Override
    public Grid draw(Grid truth, Optional<Forecast> forecast, IntFunction<Draws> noiseOfBus) {
        ToDoubleFunction<Bus> noiseOn = bus -> noise.law().draw(noiseOfBus.apply(bus.id()), noise.scale());
        ToDoubleFunction<Bus> workedWith = estimate == Estimate.DRAWN
                ? bus -> noise.drawn(neighbours.load(bus), noiseOn.applyAsDouble(bus))
                : posterior(
                        truth,
                        forecast,
                        bus -> noise.position(Math.abs(neighbours.load(bus))) + noiseOn.applyAsDouble(bus));
        Range cap = new Range(-capMw(truth), capMw(truth));
        return withPublicChanges(truth)
                .withBuses(
                        bus -> hasLoad(bus) ? neighbours.withLoad(bus, cap.clamp(workedWith.applyAsDouble(bus))) : bus);
    }

    /** Of a bus it uses the drawn position, and the sign of the load, which is public. */
    private ToDoubleFunction<Bus> posterior(Grid grid, Optional<Forecast> forecast, ToDoubleFunction<Bus> position) {
        LoadPrior pooled = noise.pooled(grid.buses().stream()
                .filter(this::hasLoad)
                .mapToDouble(position)
                .toArray());
        return bus -> Math.signum(neighbours.load(bus))
                * noise.posteriorMean(
                        position.applyAsDouble(bus),
                        forecast.flatMap(known -> known.prior(bus.id())).orElse(pooled));
    }

    @Override
    public double bayesEstimate(double workedWithMw, LoadPrior prior) {
        if (estimate == Estimate.POSTERIOR) {
            return workedWithMw;
        }
        double sign = Math.signum(prior.median());
        // A reading of a draw near zero can have the wrong sign.
        double size = noise.additive() ? sign * workedWithMw : Math.max(sign * workedWithMw, Double.MIN_NORMAL);
        return sign * noise.posteriorMean(noise.position(size), prior);
    }

    /** Slack makes any draw feasible. Which buses get it is public. */
    @Override
    public Grid withPublicChanges(Grid grid) {
        return grid.withSlack(this::hasLoad, coversReactive());
    }

    private boolean hasLoad(Bus bus) {
        return neighbours.load(bus) != 0;
    }

    private boolean coversReactive() {
        return neighbours.protects() == Neighbours.Protects.LOAD;
    }

    /** The generating capacity. Where that is unlimited, a million times the base power keeps the numbers finite. */
    private static double capMw(Grid grid) {
        return Double.isFinite(grid.capacityMw()) ? Math.abs(grid.capacityMw()) : 1e6 * grid.baseMva();
    }
}
