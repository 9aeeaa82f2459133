package gridveil.solver.conic;

/** The linear inequalities. Products are entrywise, and W² = diag(s / z). */
final class NonnegativeCone implements Cone {
    private final int start;
    private final int end;

    NonnegativeCone(int start, int end) {
        this.start = start;
        this.end = end;
    }

    @Override
    public double margin(double[] v) {
        double least = Double.POSITIVE_INFINITY;
        for (int row = start; row < end; row++) {
            least = Math.min(least, v[row]);
        }
        return least;
    }

    @Override
    public void shift(double[] v, double amount) {
        for (int row = start; row < end; row++) {
            v[row] += amount;
        }
    }

    @Override
    public boolean scaleAt(double[] s, double[] z, Weights weights) {
        boolean interior = true;
        for (int row = start; row < end; row++) {
            weights.diagonal[row] = z[row] / s[row];
            interior &= s[row] > 0 && z[row] > 0;
        }
        return interior;
    }

    @Override
    public void corrector(Iterate point, Iterate predictor, double target, double[] out) {
        for (int row = start; row < end; row++) {
            out[row] = point.z[row] + (predictor.s[row] * predictor.z[row] - target) / point.s[row];
        }
    }

    @Override
    public double longestStep(double[] v, double[] dv, double limit) {
        double step = limit;
        for (int row = start; row < end; row++) {
            if (v[row] + step * dv[row] < 0) {
                step = -v[row] / dv[row];
            }
        }
        return step;
    }
}
