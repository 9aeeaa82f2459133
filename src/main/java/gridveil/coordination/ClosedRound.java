package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.Terms;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The aggregator's account of one round.
 *
 * @param terms each zone's, as they stood during the round
 * @param step empty if the round was dropped
 * @param freshZones how many zones had sent something new
 * @param agreed the shared quantities of all zones as the step left them, alike on both sides; null without a step
 */
public record ClosedRound(
        int number,
        List<Terms> terms,
        OptionalDouble step,
        int freshZones,
        @Nullable Vector agreed) {
    public ClosedRound {
        terms = List.copyOf(terms);
    }

    public boolean dropped() {
        return step.isEmpty();
    }
}
