package gridveil.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How well one adversary did against one bus.
 *
 * @param successPercent the paper's chance of success, over the trials of all window lengths; null without any
 * @param note why it could make no good estimate for some or all windows, if its settings show that
 * @param each whether the adversary took every load in turn
 */
public record TargetScore(
        String name,
        int bus,
        String attack,
        double blindGuessErrorPercent,
        @Nullable Double successPercent,
        @Nullable String note,
        List<Window> windows,
        boolean each) {
    /** The window length at which its median error was least, if it made any estimate. */
    public Optional<Window> bestWindow() {
        return windows.stream()
                .filter(window -> window.trials() > 0)
                .min(Comparator.comparingDouble(Window::rankedError));
    }
    /** The three figures are null where there were no trials. */
    public record Window(
            int length,
            int trials,
            @Nullable Double meanErrorPercent,
            @Nullable Double medianErrorPercent,
            @Nullable Double successPercent) {
        /** In percent. A smaller error is the solver's rounding, which must not decide a rank. */
        private static final double EXACT = 1e-6;

        public double rankedError() {
            return medianErrorPercent == null
                    ? Double.POSITIVE_INFINITY
                    : medianErrorPercent < EXACT ? 0 : medianErrorPercent;
        }
    }
}
