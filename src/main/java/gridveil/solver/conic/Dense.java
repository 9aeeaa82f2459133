package gridveil.solver.conic;

/** In-place arithmetic on arrays of equal length. */
final class Dense {
    private Dense() {}

    static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            sum += u[i] * v[i];
        }
        return sum;
    }

    static void setScaled(double[] out, double factor, double[] v) {
        for (int i = 0; i < out.length; i++) {
            out[i] = factor * v[i];
        }
    }

    static void addScaled(double[] out, double factor, double[] v) {
        for (int i = 0; i < out.length; i++) {
            out[i] += factor * v[i];
        }
    }

    static double largestMagnitude(double[] v) {
        double largest = 0;
        for (double value : v) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
