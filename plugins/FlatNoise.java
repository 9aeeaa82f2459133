import gridveil.base.Draws;
import gridveil.base.Vector;
import gridveil.spi.Settings;
import gridveil.spi.privacy.*;

/**
 * A mechanism: Laplace noise of scale spread / ε on every shared quantity. Nothing proves that the spread is enough.
 *
 * <p>gridveil run config/case14.conf --plugin plugins/FlatNoise.java --set privacy.mechanism=flat
 */
public class FlatNoise implements Mechanism.Provider {
    @Override
    public String name() {
        return "flat";
    }

    @Override
    public String defaults() {
        return "flat { spread = 0.01 }";
    }

    @Override
    public Mechanism create(Settings privacy) {
        double epsilon = Mechanism.Provider.epsilon(privacy);
        double spread = privacy.section(name()).positive("spread");
        return Double.isFinite(epsilon) ? new Flat(epsilon, spread / epsilon) : Mechanism.NONE;
    }

    record Flat(double epsilon, double scale) implements Mechanism {
        @Override
        public AnswerNoise answerNoise() {
            return AnswerNoise.LAPLACE;
        }

        @Override
        public Release release(Subproblem solved, Vector exact, int rounds, Draws noise) {
            return new Release(exact.map(value -> value + noise.laplace(scale)));
        }

        /** The likelihood attack weighs what it hears by these. */
        @Override
        public Vector noiseScales(Subproblem solved, Vector exact, int rounds) {
            return exact.map(value -> scale);
        }

        @Override
        public Ledger ledger(Ledger.Usage usage) {
            return Ledger.of(Ledger.Guarantee.HEURISTIC, epsilon, usage.leaks());
        }
    }
}
