package gridveil.report;

import static java.util.Objects.requireNonNull;

import gridveil.base.Text;
import gridveil.plugin.PluginRecord;
import gridveil.scenario.Setup;
import gridveil.scoring.Summary;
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
        lines.addAll(AttackLines.of(summary.adversaries()));
        lines.addAll(of(summary.plugins()));
        lines.add(new Line("Fingerprint", summary.fingerprint()));
        return lines;
    }

    static List<Line> of(List<PluginRecord> plugins) {
        return plugins.isEmpty()
                ? List.of()
                : List.of(new Line(
                        "Plug-ins", plugins.stream().map(PluginRecord::describe).collect(Collectors.joining(", "))));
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
        if (ledger.claimedBy() != null) {
            String claim = switch (ledger.guarantee()) {
                case NONE -> "nothing";
                case HEURISTIC -> "a heuristic";
                case FORMAL, CLAIMED -> "a formal guarantee";
            };
            return "The plug-in " + ledger.claimedBy() + " claims " + claim
                    + (ledger.epsilon() == null
                            ? ""
                            : " at ε = " + figure(ledger.epsilon()) + withDelta(ledger.delta()))
                    + leaks(ledger) + ". Gridveil has not checked that.";
        }
        return switch (ledger.guarantee()) {
            case NONE -> "None: the zones add no noise.";
            case FORMAL, CLAIMED ->
                "Formal: the whole wire trace is differentially private at ε = %s%s for a change of %s%s."
                        .formatted(
                                figure(ledger.epsilon()),
                                withDelta(ledger.delta()),
                                ledger.neighbours() == null
                                        ? "one load within beta"
                                        : ledger.neighbours().describe(),
                                leaks(ledger));
            case HEURISTIC ->
                "Heuristic, not a formal guarantee: a nominal ε of %s per %s and %s in all%s%s."
                        .formatted(
                                figure(ledger.epsilonPerRelease()),
                                withDelta(ledger.delta()).isEmpty() ? "value" : "answer" + withDelta(ledger.delta()),
                                ledger.epsilonComposed() == null ? "no bound" : figure(ledger.epsilonComposed()),
                                ledger.approximation() ? ", by a linear approximation of the sensitivity" : "",
                                leaks(ledger));
        };
    }

    private static String leaks(Ledger ledger) {
        String listed = ledger.leaks().stream()
                .map(leak -> leak == Ledger.Leak.FORECAST
                        ? "all that the forecast tells"
                        : Text.keyword(leak).replace('-', ' '))
                .collect(Collectors.joining(", "));
        return listed.isEmpty() ? "" : ", with " + listed.replaceFirst(", ([^,]*)$", " and $1") + " unprotected";
    }

    /** Nothing for pure differential privacy. */
    public static String withDelta(@Nullable Double delta) {
        return delta == null || delta == 0 ? "" : " with δ = " + figure(delta);
    }

    static String figure(@Nullable Double value) {
        return Text.rounded(requireNonNull(value), 3);
    }
}
