package gridveil.privacy;

import com.google.auto.service.AutoService;
import gridveil.base.Draws;
import gridveil.base.Text;
import gridveil.base.Vector;
import gridveil.spi.Settings;
import gridveil.spi.privacy.Ledger;
import gridveil.spi.privacy.Mechanism;
import gridveil.spi.privacy.Subproblem;
import java.util.List;
import java.util.stream.Stream;

/**
 * The paper's mechanism: Laplace noise of scale Δ/ε on each shared quantity. It is a heuristic and no formal
 * guarantee, because Δ is computed from the private demands; docs/privacy.md gives the other reasons.
 */
public record OutputMechanism(double epsilon, double beta, Budget budget, Sensitivity.Method method, int probesPerSide)
        implements Mechanism {
    public enum Budget {
        PER_ROUND,
        WHOLE_RUN
    }

    @AutoService(Mechanism.Provider.class)
    public static final class Provider implements Mechanism.Provider {
        @Override
        public String name() {
            return "output";
        }

        @Override
        public String defaults() {
            return "budget = per-round, sensitivity = exact, probes = 1";
        }

        @Override
        public Mechanism create(Settings settings) {
            OutputMechanism stated = new OutputMechanism(
                    Mechanism.Provider.epsilon(settings),
                    Mechanism.Provider.beta(settings),
                    settings.choice("budget", Budget.class),
                    settings.choice("sensitivity", Sensitivity.Method.class),
                    settings.whole("probes", 1, 1000));
            return Double.isFinite(stated.epsilon()) ? stated : NONE;
        }
    }

    @Override
    public Ledger ledger(int rounds, long mostReleased, List<Ledger.Leak> ofAlgorithm) {
        double each = epsilonPerRelease(rounds);
        return new Ledger(
                Ledger.Guarantee.HEURISTIC,
                epsilon,
                each,
                Text.round(each * (double) mostReleased, 12),
                method == Sensitivity.Method.LINEAR,
                Stream.concat(Stream.of(Ledger.Leak.NOISE_SCALE), ofAlgorithm.stream())
                        .toList());
    }

    @Override
    public boolean perturbsAnswers() {
        return true;
    }

    /** Lines 4 to 8 of Algorithm 1. */
    @Override
    public Release release(Subproblem solved, Vector exact, int rounds, Draws noise) {
        Sensitivity sensitivity = sensitivity(solved, exact);
        Vector scales = scales(sensitivity, rounds);
        return new Release(
                Vector.tabulate(exact.size(), i -> exact.get(i) + noise.laplace(scales.get(i))),
                sensitivity.solves(),
                sensitivity.pulledBack());
    }

    @Override
    public Vector noiseScales(Subproblem solved, Vector exact, int rounds) {
        return scales(sensitivity(solved, exact), rounds);
    }

    /** The subproblem's last solve must be the one that gave {@code exact}. */
    public Sensitivity sensitivity(Subproblem solved, Vector exact) {
        return switch (method) {
            case EXACT -> Sensitivity.measure(solved, exact, beta, probesPerSide);
            case LINEAR -> Sensitivity.linear(solved, exact, beta);
        };
    }

    private Vector scales(Sensitivity sensitivity, int rounds) {
        return sensitivity.delta().map(delta -> delta / epsilonPerRelease(rounds));
    }

    /** For one quantity of one answer. */
    private double epsilonPerRelease(int rounds) {
        return budget == Budget.WHOLE_RUN ? epsilon / rounds : epsilon;
    }
}
