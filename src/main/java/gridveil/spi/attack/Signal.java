package gridveil.spi.attack;

/** A kind of thing that an adversary may see. */
public enum Signal {
    PRICES,
    SUPERGRADIENTS,
    DUAL_VALUES,
    /** A side channel that never crosses the wire. */
    LOCAL_SOLUTIONS
}
