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
 * @param agreed the shared quantities of all zones as the step left them, alike on both sides; null without a step,
 * and for a trial that was given up
 * @param answers what the step rested on, per zone; empty without a step
 */
public record ClosedRound(
        int number,
        List<Terms> terms,
        OptionalDouble step,
        int freshZones,
        @Nullable Vector agreed,
        List<Answered> answers) {
    /** The round that a zone last answered, which may be an earlier one, and the terms that it had then. */
    public record Answered(int round, Terms terms) {}

    public ClosedRound {
        terms = List.copyOf(terms);
        answers = List.copyOf(answers);
    }

    public boolean dropped() {
        return step.isEmpty();
    }
}
