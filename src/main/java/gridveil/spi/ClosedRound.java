package gridveil.spi;

import gridveil.base.Vector;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One round of all zones, as the aggregator reports it or as the simulator pieces it together from peers' reports.
 *
 * @param objectives each zone's, as they stood during the round; empty if some zone has not yet begun
 * @param step empty if the round was dropped
 * @param freshZones how many zones had sent something new; among peers, how many had heard it from every neighbour
 * @param agreed the shared quantities of all zones as the step left them, alike on both sides; null without a step,
 *     and for a trial that was given up
 * @param answers what the step rested on, per zone, which may be of earlier rounds; empty without a step
 */
public record ClosedRound(
        int number,
        List<Objective> objectives,
        OptionalDouble step,
        int freshZones,
        @Nullable Vector agreed,
        List<Answer> answers)
        implements Report {
    /** Copies the lists. */
    public ClosedRound {
        objectives = List.copyOf(objectives);
        answers = List.copyOf(answers);
    }

    /** A round that closed without a step. */
    public static ClosedRound dropped(int number, List<Objective> objectives, int freshZones) {
        return new ClosedRound(number, objectives, OptionalDouble.empty(), freshZones, null, List.of());
    }

    /** Whether it closed without a step. */
    public boolean dropped() {
        return step.isEmpty();
    }
}
