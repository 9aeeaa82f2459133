package gridveil.attack;

import java.util.List;

/** The ways of estimating a demand. */
public enum Attack {
    FIT,
    LIKELIHOOD,
    DUAL_VALUE,
    BALANCE;

    public List<Signal> needs() {
        return switch (this) {
            case FIT, BALANCE -> List.of(Signal.SUPERGRADIENTS, Signal.LOCAL_SOLUTIONS);
            case LIKELIHOOD -> List.of(Signal.SUPERGRADIENTS, Signal.PRICES);
            case DUAL_VALUE -> List.of(Signal.DUAL_VALUES, Signal.PRICES);
        };
    }

    public boolean searchesPrior() {
        return this == LIKELIHOOD || this == DUAL_VALUE;
    }

    /** The fewest rounds from which so many demands of one zone can be told apart. A dual value is one number. */
    public int leastRounds(int targets) {
        return this == DUAL_VALUE ? targets : 1;
    }
}
