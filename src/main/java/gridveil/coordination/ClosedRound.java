package gridveil.coordination;

import gridveil.opf.Terms;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The aggregator's account of one round.
 *
 * @param terms each zone's, as they stood during the round
 * @param step empty if the round was dropped
 * @param freshZones how many zones had sent something new
 */
public record ClosedRound(int number, List<Terms> terms, OptionalDouble step, int freshZones) {
    public ClosedRound {
        terms = List.copyOf(terms);
    }

    public boolean dropped() {
        return step.isEmpty();
    }
}
