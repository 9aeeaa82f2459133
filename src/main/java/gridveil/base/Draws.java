package gridveil.base;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** One random stream. Library samplers call {@code Math}, whose last bit varies by JVM; these use StrictMath. */
public final class Draws {
    private final UniformRandomProvider bits;

    Draws(long seed0, long seed1, long seed2, long seed3) {
        bits = new XoShiRo256PlusPlus(seed0, seed1, seed2, seed3);
    }

    long bits() {
        return bits.nextLong();
    }

    /** Uniform strictly between 0 and 1. */
    public double uniform() {
        return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** True by this chance. */
    public boolean chance(double probability) {
        return uniform() < probability;
    }

    /** Uniform on the whole numbers from 0 to {@code bound} - 1. */
    public int below(int bound) {
        return (int) (uniform() * bound);
    }

    /** The whole numbers from 0 to {@code count} - 1 in a random order. */
    public int[] shuffled(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int j = below(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }

    /** Standard normal, by Box and Muller's method. */
    public double normal() {
        return Math.sqrt(2 * exponential()) * StrictMath.cos(2 * Math.PI * uniform());
    }

    /** Lognormal with mean 1 and this standard deviation: an error that changes no sign. */
    public double factor(double deviation) {
        double variance = StrictMath.log1p(deviation * deviation);
        return StrictMath.exp(Math.sqrt(variance) * normal() - variance / 2);
    }

    /** Exponential with mean 1. */
    public double exponential() {
        return -StrictMath.log(uniform());
    }

    /** Laplace with mean 0 and this scale. */
    public double laplace(double scale) {
        return (bits.nextBoolean() ? scale : -scale) * exponential();
    }
}
