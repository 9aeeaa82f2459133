package gridveil.coordination;

import gridveil.opf.Terms;
import java.util.List;

/** The aggregator's arithmetic: from the zones' answers to their next terms. */
sealed interface Algorithm permits Subgradient, Admm {
    Terms terms(int zone);

    /**
     * Moves the terms, and returns the step size.
     *
     * @param latest each zone's last answer
     */
    double step(List<Exchange> latest);
}
