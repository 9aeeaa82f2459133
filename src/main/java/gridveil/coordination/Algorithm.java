package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The aggregator's arithmetic: from the zones' answers to their next terms. */
sealed interface Algorithm permits Subgradient, Admm, FastAdmm {
    /** {@code agreed} is what the step takes each shared quantity to be; null if it gives these answers up. */
    record Move(double stepSize, @Nullable Vector agreed) {}

    Terms terms(int zone);

    /** Moves the terms, given each zone's last answer. */
    Move step(List<Exchange> latest);

    /** Whether the terms are a trial, with safer ones to go back to. */
    default boolean canRetreat() {
        return false;
    }

    /** A round has closed without a step, because some zone did not answer it. */
    default void retreat() {}
}
