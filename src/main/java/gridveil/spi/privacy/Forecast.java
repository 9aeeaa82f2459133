package gridveil.spi.privacy;

import java.util.Map;
import java.util.Optional;

/**
 * A public forecast of the active demands. It is side information: a guarantee bounds what the wire adds to it.
 *
 * @param mw by the id of each bus that has an active demand, with that demand's sign
 * @param error its relative standard deviation, such as 0.1
 */
public record Forecast(Map<Integer, Double> mw, double error) {
    /** Copies the map. */
    public Forecast {
        mw = Map.copyOf(mw);
    }

    /** What the forecast says of a bus's demand, if it has one. */
    public Optional<LoadPrior> prior(int bus) {
        return Optional.ofNullable(mw.get(bus))
                .map(centre -> new LoadPrior(centre, Math.sqrt(StrictMath.log1p(error * error))));
    }
}
