package gridveil.solver;

import java.util.Arrays;

/** An immutable linear function of a problem's variables, plus a constant. */
public final class Affine {
    public static final Affine ZERO = constant(0);

    private final int[] variables;
    private final double[] coefficients;
    private final double constant;

    private Affine(int[] variables, double[] coefficients, double constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static Affine constant(double value) {
        return new Affine(new int[0], new double[0], value);
    }

    public static Affine variable(int index) {
        return new Affine(new int[] {index}, new double[] {1}, 0);
    }

    public Affine plus(double value) {
        return new Affine(variables, coefficients, constant + value);
    }

    public Affine plus(Affine other) {
        return plus(1, other);
    }

    /** This plus {@code factor} times {@code other}. */
    public Affine plus(double factor, Affine other) {
        int[] merged = new int[terms() + other.terms()];
        double[] sums = new double[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < terms() || j < other.terms(); ) {
            int left = i < terms() ? variables[i] : Integer.MAX_VALUE;
            int right = j < other.terms() ? other.variables[j] : Integer.MAX_VALUE;
            double sum =
                    (left <= right ? coefficients[i++] : 0) + (right <= left ? factor * other.coefficients[j++] : 0);
            if (sum != 0) {
                merged[count] = Math.min(left, right);
                sums[count++] = sum;
            }
        }
        return new Affine(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count), constant + factor * other.constant);
    }

    public Affine minus(Affine other) {
        return plus(-1, other);
    }

    public Affine times(double factor) {
        return ZERO.plus(factor, this);
    }

    public int terms() {
        return variables.length;
    }

    public int variableOf(int term) {
        return variables[term];
    }

    public double coefficientOf(int term) {
        return coefficients[term];
    }

    public double largestCoefficient() {
        return Dense.largestMagnitude(coefficients);
    }

    public double offset() {
        return constant;
    }

    public double valueAt(double[] x) {
        double sum = constant;
        for (int term = 0; term < variables.length; term++) {
            sum += coefficients[term] * x[variables[term]];
        }
        return sum;
    }

    /** Adds {@code factor} times the coefficients to a dense vector. */
    public void addTo(double[] dense, double factor) {
        for (int term = 0; term < variables.length; term++) {
            dense[variables[term]] += factor * coefficients[term];
        }
    }
}
