package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.Terms;
import java.util.List;

/** The aggregator's arithmetic: from the zones' answers to their next terms. */
sealed interface Algorithm permits Subgradient, Admm, FastAdmm {
    /** {@code agreed} is what the step takes each shared quantity to be. */
    record Move(double stepSize, Vector agreed) {}

    Terms terms(int zone);

    /** Moves the terms, given each zone's last answer. */
    Move step(List<Exchange> latest);

    /** A round has closed without a step, because some zone did not answer it. */
    default void unanswered() {}
}
