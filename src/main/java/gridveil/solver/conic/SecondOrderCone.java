package gridveil.solver.conic;

/**
 * The cone v₀ ≥ ‖v₁‖. With J = diag(1, -1, ..., -1), det v = vᵀJ v and u ∘ v = (uᵀv, u₀v₁ + v₀u₁). The scaling is
 * W = η [w₀, w₁ᵀ; w₁, I + w₁w₁ᵀ / (1 + w₀)] with det w = 1.
 */
final class SecondOrderCone implements Cone {
    private final int start;
    private final int size;
    private final double[] w;
    private final double[] lambda;
    private final double[] scaledDs;
    private final double[] scaledDz;
    private double eta;
    private double detLambda;

    SecondOrderCone(int start, int size) {
        this.start = start;
        this.size = size;
        w = new double[size];
        lambda = new double[size];
        scaledDs = new double[size];
        scaledDz = new double[size];
    }

    @Override
    public double margin(double[] v) {
        return v[start] - Math.sqrt(tailDot(v, start, v, start));
    }

    @Override
    public void shift(double[] v, double amount) {
        v[start] += amount;
    }

    @Override
    public boolean scaleAt(double[] s, double[] z, Weights weights) {
        double detS = lorentzDot(s, s);
        double detZ = lorentzDot(z, z);
        if (!(detS > 0 && detZ > 0)) {
            return false;
        }
        // With s̄ and z̄ scaled to det 1: γ² = (1 + s̄ᵀz̄) / 2, w = (s̄ + J z̄) / 2γ, η⁴ = det s / det z.
        double rootS = Math.sqrt(detS);
        double rootZ = Math.sqrt(detZ);
        detLambda = rootS * rootZ;
        double twoGamma = Math.sqrt(2 + 2 * (s[start] * z[start] + tailDot(s, start, z, start)) / detLambda);
        double ofS = 1 / (rootS * twoGamma);
        double ofZ = 1 / (rootZ * twoGamma);
        double inverseEtaSquared = rootZ / rootS;
        eta = Math.sqrt(rootS / rootZ);

        // W⁻² = (2 J w wᵀJ - J) / η²
        double ofW = Math.sqrt(2) / eta;
        w[0] = ofS * s[start] + ofZ * z[start];
        weights.diagonal[start] = -inverseEtaSquared;
        weights.u[start] = ofW * w[0];
        for (int i = 1; i < size; i++) {
            w[i] = ofS * s[start + i] - ofZ * z[start + i];
            weights.diagonal[start + i] = inverseEtaSquared;
            weights.u[start + i] = -ofW * w[i];
        }
        scale(1, z, start, lambda, 0);
        return true;
    }

    @Override
    public void corrector(Iterate point, Iterate predictor, double target, double[] out) {
        scale(-1, predictor.s, start, scaledDs, 0);
        scale(1, predictor.z, start, scaledDz, 0);

        // r = W⁻¹ds ∘ W dz - target e, built over scaledDs
        double[] r = scaledDs;
        double head = scaledDs[0] * scaledDz[0] + tailDot(scaledDs, 0, scaledDz, 0) - target;
        for (int i = 1; i < size; i++) {
            r[i] = scaledDs[0] * scaledDz[i] + scaledDz[0] * scaledDs[i];
        }

        // λ \ r = (t, (r₁ - t λ₁) / λ₀) with t = λᵀJ r / det λ
        r[0] = (lambda[0] * head - tailDot(lambda, 0, r, 0)) / detLambda;
        double inverseHead = 1 / lambda[0];
        for (int i = 1; i < size; i++) {
            r[i] = (r[i] - r[0] * lambda[i]) * inverseHead;
        }

        // The λ ∘ λ term contributes W⁻¹λ, which is z exactly.
        scale(-1, r, 0, out, start);
        for (int row = start; row < start + size; row++) {
            out[row] += point.z[row];
        }
    }

    @Override
    public double longestStep(double[] v, double[] dv, double limit) {
        // The least positive root of det(v + t dv) = a t² + 2 b t + c, in the form that does not cancel.
        double a = lorentzDot(dv, dv);
        double b = lorentzDot(v, dv);
        double c = lorentzDot(v, v);
        if (a >= 0 && b >= 0) {
            return limit;
        }
        double root = Math.sqrt(Math.max(b * b - a * c, 0));
        return Math.min(limit, b <= 0 ? c / (root - b) : -(b + root) / a);
    }

    /** Applies W for {@code power} 1, and W⁻¹ = J W J / η² for -1. */
    private void scale(int power, double[] v, int from, double[] out, int to) {
        double factor = power > 0 ? eta : 1 / eta;
        double along = power * tailDot(w, 0, v, from);
        double ofW = power * (v[from] + along / (1 + w[0]));
        out[to] = factor * (w[0] * v[from] + along);
        for (int i = 1; i < size; i++) {
            out[to + i] = factor * (v[from + i] + ofW * w[i]);
        }
    }

    private double lorentzDot(double[] u, double[] v) {
        return u[start] * v[start] - tailDot(u, start, v, start);
    }

    private double tailDot(double[] u, int fromU, double[] v, int fromV) {
        double sum = 0;
        for (int i = 1; i < size; i++) {
            sum += u[fromU + i] * v[fromV + i];
        }
        return sum;
    }
}
