package gridveil.opf;

import gridveil.grid.Branch;
import gridveil.grid.Bus;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The electrical state of a whole grid at a solution, in the units of its case file. */
public record OperatingPoint(Dispatch dispatch, List<AtBus> buses, List<OnBranch> branches) {
    public static final OperatingPoint NONE = new OperatingPoint(new Dispatch(List.of()), List.of(), List.of());

    /**
     * The state of one bus.
     *
     * @param angleDegrees from the island's reference bus; null under the soc model, which has no angles
     * @param price what one more MW of demand here would cost, in $/MWh
     */
    public record AtBus(Bus bus, double magnitude, @Nullable Double angleDegrees, double price) {}

    /** The power that enters a branch at its from end and at its to end. */
    public record OnBranch(Branch branch, double fromMw, double fromMvar, double toMw, double toMvar) {
        /** At the end that carries more; null for a branch without a rating. */
        public @Nullable Double loadingPercent() {
            double mva = Math.max(StrictMath.hypot(fromMw, fromMvar), StrictMath.hypot(toMw, toMvar));
            return Double.isFinite(branch.ratingMva()) ? 100 * mva / branch.ratingMva() : null;
        }
    }

    public OperatingPoint {
        buses = List.copyOf(buses);
        branches = List.copyOf(branches);
    }

    /** What the branches consume. A bus's shunt counts as load. */
    public double lossesMw() {
        return branches.stream()
                .mapToDouble(flow -> flow.fromMw() + flow.toMw())
                .sum();
    }

    /** {@code prices} has one for each bus id. */
    public OperatingPoint withPrices(Map<Integer, Double> prices) {
        return new OperatingPoint(
                dispatch,
                buses.stream()
                        .map(at -> new AtBus(
                                at.bus(),
                                at.magnitude(),
                                at.angleDegrees(),
                                Objects.requireNonNull(prices.get(at.bus().id()))))
                        .toList(),
                branches);
    }
}
