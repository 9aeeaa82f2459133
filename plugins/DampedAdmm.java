import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.spi.*;
import gridveil.spi.peer.*;
import gridveil.spi.star.*;
import java.util.List;

/**
 * An algorithm for both topologies: ADMM whose prices take shorter steps.
 *
 * <p>gridveil run config/peers.conf --plugin plugins/DampedAdmm.java --set algorithm.name=damped
 */
public class DampedAdmm implements Algorithm.Provider {
    @Override
    public String name() {
        return "damped";
    }

    @Override
    public String defaults() {
        return "damped { rho = 1000, damping = 0.8 }";
    }

    @Override
    public Algorithm create(Settings algorithm) {
        Settings own = algorithm.section(name());
        return new Damped(own.positive("rho"), own.positive("damping"));
    }

    record Damped(double rho, double damping) implements StarAlgorithm, PeerAlgorithm {
        @Override
        public String describe() {
            return "damped admm";
        }

        /** Voltages move far less than flows, so they need a stronger pull. */
        @Override
        public Vector weights(Grid grid, SharedLayout layout) {
            return Vector.tabulate(layout.size(), i -> layout.quantityAt(i).isFlow() ? rho : 10 * rho);
        }

        /** Pulls towards the mean of both sides, and raises the price of what a side has above it. */
        Objective next(Vector prices, Vector weights, Vector own, Vector other) {
            Vector mean = own.plus(1, other).times(0.5);
            return new Objective(prices.plus(damping, own.minus(mean).times(weights)), weights, mean);
        }

        @Override
        public CentralUpdate centralUpdate(AggregatorView view) {
            SharedLayout layout = view.publicView().layout();
            return new CentralUpdate() {
                private Objective now = view.publicView().flatStart();

                @Override
                public Objective objective() {
                    return now;
                }

                @Override
                public Move step(List<Answer> latest) {
                    Vector all = layout.join(zone -> latest.get(zone).shared());
                    now = next(now.prices(), now.weights(), all, layout.swapSides(all));
                    return new Move(rho, now.centre());
                }
            };
        }

        @Override
        public PeerUpdate peerUpdate(Objective flatStart, Border border, ZoneView view) {
            return new PeerUpdate() {
                private Objective now = flatStart;

                @Override
                public Objective objective() {
                    return now;
                }

                @Override
                public void step(Answer own, Answer theirs) {
                    // After a lost message the two sides' prices no longer cancel, and this repairs that.
                    Vector prices = PeerUpdate.balancedPrices(now, theirs);
                    now = next(prices, now.weights(), own.shared(), theirs.shared());
                }
            };
        }
    }
}
