package gridveil.solver;

/** In-place arithmetic on arrays of equal length. */
public final class Dense {
    private Dense() {}

    public static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    public static void setScaled(double[] out, double factor, double[] v) {
        for (int i = 0; i < out.length; i++) {
            out[i] = factor * v[i];
        }
    }

    public static void addScaled(double[] out, double factor, double[] v) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * v[i];
        }
    }

    public static double largestMagnitude(double[] v) {
        double largest = 0;
        for (double value : v) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
