package gridveil.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well one adversary did against one bus.
 *
 * @param successPercent the paper's chance of success, over the trials of all window lengths; null without any
 * @param note why it could make no good estimate for some or all windows, if its settings show that
 */
public record TargetScore(
        String name,
        int bus,
        String attack,
        double blindGuessErrorPercent,
        @Nullable Double successPercent,
        @Nullable String note,
        List<Window> windows) {
    /** The three figures are null where there were no trials. */
    public record Window(
            int length,
            int trials,
            @Nullable Double meanErrorPercent,
            @Nullable Double medianErrorPercent,
            @Nullable Double successPercent) {}
}
