package gridveil.base;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable array of doubles, safe to put in a message. Equal vectors have the same bits. */
public final class Vector {
    private final double[] values;

    private Vector(double[] values) {
        this.values = values;
    }

    public static Vector of(double... values) {
        return new Vector(values.clone());
    }

    public static Vector zeros(int size) {
        return new Vector(new double[size]);
    }

    /** Calls {@code entry} once per index, in rising order. */
    public static Vector tabulate(int size, IntToDoubleFunction entry) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = entry.applyAsDouble(i);
        }
        return new Vector(values);
    }

    public static Vector concat(List<Vector> parts) {
        return new Vector(parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.values))
                .toArray());
    }

    public Vector map(DoubleUnaryOperator change) {
        return tabulate(size(), i -> change.applyAsDouble(values[i]));
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public Vector slice(int first, int length) {
        return new Vector(Arrays.copyOfRange(values, first, first + length));
    }

    public double[] toArray() {
        return values.clone();
    }

    public List<Double> toList() {
        return Arrays.stream(values).boxed().toList();
    }

    public Vector plus(double factor, Vector other) {
        return tabulate(size(), i -> values[i] + factor * other.values[i]);
    }

    public Vector minus(Vector other) {
        return plus(-1, other);
    }

    public Vector times(double factor) {
        return tabulate(size(), i -> factor * values[i]);
    }

    /** Entry by entry. */
    public Vector times(Vector factors) {
        return tabulate(size(), i -> factors.values[i] * values[i]);
    }

    /** Entry by entry. */
    public Vector over(Vector divisors) {
        return tabulate(size(), i -> values[i] / divisors.values[i]);
    }

    public double dot(Vector other) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * other.values[i];
        }
        return sum;
    }

    /** The 2-norm. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    public double largestMagnitude() {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vector vector && Arrays.equals(values, vector.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
