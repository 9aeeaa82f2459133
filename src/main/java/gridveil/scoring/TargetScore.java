package gridveil.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How well one adversary did against one bus. */
public record TargetScore(String name, int bus, List<Window> windows) {
    /** The three figures are null where there were no trials. */
    public record Window(
            int length,
            int trials,
            @Nullable Double meanErrorPercent,
            @Nullable Double medianErrorPercent,
            @Nullable Double successPercent) {}
}
