package gridveil.report;

import static java.util.Objects.requireNonNull;

import gridveil.base.Text;
import gridveil.scenario.Setup;
import gridveil.scoring.Summary;
import gridveil.scoring.TargetScore;
import gridveil.spi.privacy.Ledger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A run's summary in words, for the terminal and the report alike. */
public final class Narrative {
    /** A line without a label carries on from the one before. */
    public record Line(String label, String text) {}

    private Narrative() {}

    public static List<Line> of(Setup setup, Summary summary) {
        List<Line> lines = new ArrayList<>(Convergence.of(setup, summary));
        lines.add(new Line("Messages", messages(summary.messages())));
        lines.add(new Line("Privacy", privacy(summary.privacy())));
        lines.addAll(IntegrityLines.of(setup, summary));
        lines.addAll(of(summary.adversaries()));
        lines.add(new Line("Fingerprint", summary.fingerprint()));
        return lines;
    }

    public static List<Line> of(List<TargetScore> targets) {
        List<Line> lines = new ArrayList<>();
        for (TargetScore target : targets) {
            lines.add(new Line(
                    "Adversary",
                    target.name() + " on bus " + target.bus() + " with " + target.attack()
                            + "; a blind guess is off by " + percent(target.blindGuessErrorPercent())));
            target.windows().forEach(window -> lines.add(new Line("", window(window))));
            if (target.note() != null) {
                lines.add(new Line("", "(" + target.note() + ")"));
            }
        }
        return lines;
    }

    public static String money(double dollarsPerHour) {
        return String.format(Locale.ROOT, "%.2f $/h", Math.abs(dollarsPerHour) < 0.005 ? 0 : dollarsPerHour);
    }

    public static String percent(double percent) {
        return figure(percent) + "%";
    }

    private static String messages(Summary.Messages messages) {
        return messages.sent() + " sent, " + messages.dropped() + " dropped"
                + (messages.duplicated() > 0 ? ", " + messages.duplicated() + " duplicated" : "");
    }

    private static String privacy(Ledger ledger) {
        return switch (ledger.guarantee()) {
            case NONE -> "None: the zones add no noise.";
            case FORMAL ->
                "Formal: the whole wire trace is differentially private at ε = %s for a change of one load within beta, with %s unprotected."
                        .formatted(figure(ledger.epsilon()), leaks(ledger));
            case HEURISTIC ->
                "Heuristic, not a formal guarantee: a nominal ε of %s per value and %s in all%s, with %s unprotected."
                        .formatted(
                                figure(ledger.epsilonPerRelease()),
                                figure(ledger.epsilonComposed()),
                                ledger.approximation() ? ", by a linear approximation of the sensitivity" : "",
                                leaks(ledger));
        };
    }

    private static String leaks(Ledger ledger) {
        String listed = ledger.leaks().stream()
                .map(leak -> Text.keyword(leak).replace('-', ' '))
                .collect(Collectors.joining(", "));
        return listed.replaceFirst(", ([^,]*)$", " and $1");
    }

    private static String window(TargetScore.Window window) {
        String length = window.length() + "-round windows: ";
        if (window.trials() == 0) {
            return length + "no trials";
        }
        return length
                + "mean error %s%%, median %s%%, success in %s%% of %s"
                        .formatted(
                                figure(window.meanErrorPercent()),
                                figure(window.medianErrorPercent()),
                                figure(window.successPercent()),
                                Text.count(window.trials(), "trial", "trials"));
    }

    static String figure(@Nullable Double value) {
        return Text.rounded(requireNonNull(value), 3);
    }
}
