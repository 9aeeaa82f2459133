package gridveil.grid;

/** A closed interval. Either end may be infinite. */
public record Range(double min, double max) {
    public static final Range UNLIMITED = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
