package gridveil.scenario;

import java.util.OptionalDouble;

/** Ends a run early once every limit that is set holds. */
public record StopRule(OptionalDouble gapPercent, OptionalDouble mismatch, boolean agreed) {
    public boolean isSet() {
        return gapPercent.isPresent() || mismatch.isPresent() || agreed;
    }

    public boolean holds(double gapPercentNow, double mismatchNow, boolean agreedNow) {
        return isSet()
                && (agreedNow || !agreed)
                && gapPercentNow <= gapPercent.orElse(Double.POSITIVE_INFINITY)
                && mismatchNow <= mismatch.orElse(Double.POSITIVE_INFINITY);
    }
}
