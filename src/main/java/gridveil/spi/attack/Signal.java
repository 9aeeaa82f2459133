package gridveil.spi.attack;

/** A kind of thing that an adversary may see. */
public enum Signal {
    /** The zone's objective: its prices, and any weights and centre. */
    PRICES,
    /** The zone's shared quantities, with their noise. */
    SUPERGRADIENTS,
    /** The zone's optimal value, where the algorithm sends it. */
    DUAL_VALUES,
    /** A side channel that never crosses the wire. */
    LOCAL_SOLUTIONS
}
