package gridveil.network;

import gridveil.spi.link.Delay;
import java.util.List;

/**
 * How long a zone computes, how its two links behave, and when they fail.
 *
 * @param outages when its links carry nothing
 * @param crashes when its machine is down
 */
public record ZoneConditions(
        Delay compute, LinkSettings down, LinkSettings up, List<Interval> outages, List<Interval> crashes) {
    public ZoneConditions {
        outages = List.copyOf(outages);
        crashes = List.copyOf(crashes);
    }
}
