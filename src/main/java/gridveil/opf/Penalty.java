package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import java.util.List;
import java.util.Map;

/** ADMM's weights ρ on a zone's distance from the consensus. They are public, and alike on both sides of a tie. */
public sealed interface Penalty {
    static Penalty none() {
        return new Uniform(0, 1);
    }

    /** The weight of a flow, or of a typical one where they differ. */
    double rho();

    double of(SharedQuantity quantity);

    default Vector on(List<SharedQuantity> shared) {
        return Vector.tabulate(shared.size(), i -> of(shared.get(i)));
    }

    /**
     * One weight for all flows.
     *
     * @param voltageWeight multiplies rho for voltage products. They vary far less than flows do, so at the same weight
     *     the zones' voltage levels swing against each other for hundreds of rounds.
     */
    record Uniform(double rho, double voltageWeight) implements Penalty {
        @Override
        public double of(SharedQuantity quantity) {
            return quantity.isFlow() ? rho : rho * voltageWeight;
        }
    }

    /** A weight of its own for each quantity. */
    record PerQuantity(double rho, Map<SharedQuantity, Double> weights) implements Penalty {
        public PerQuantity {
            weights = Map.copyOf(weights);
        }

        @Override
        public double of(SharedQuantity quantity) {
            return requireNonNull(weights.get(quantity));
        }
    }
}
