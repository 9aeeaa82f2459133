package gridveil.spi;

import gridveil.base.Draws;

/** Random streams that follow from the run's seed, and do not give it away. */
public interface Randomness {
    /** A new stream at its start. The same name gives the same draws, so make it once and keep it. */
    Draws stream(String name);
}
