package gridveil;

import gridveil.results.Json;
import gridveil.scoring.Summary;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The main figures of a finished run. {@link #toJson} has them all. Costs are in $/h. */
public final class Result {
    public enum Status {
        COMPLETED,
        STALLED,
        INTERRUPTED
    }

    private final Summary summary;

    Result(Summary summary) {
        this.summary = summary;
    }

    public Status status() {
        return Status.valueOf(summary.status().name());
    }

    /** SHA-256 of the message trace. Runs with the same one exchanged the same bits at the same virtual times. */
    public String fingerprint() {
        return summary.fingerprint();
    }

    public int rounds() {
        return summary.rounds();
    }

    public double virtualSeconds() {
        return summary.virtualSeconds();
    }

    /** Whether the schedule's mismatch and cost ended within the scenario's {@code tolerance}. */
    public boolean agreed() {
        return Objects.equals(summary.agreed(), true);
    }

    /** The round from which agreement held to the end; empty if the zones did not agree. */
    public OptionalInt roundsToAgreement() {
        return optional(summary.roundsToAgreement());
    }

    public double centralObjective() {
        return summary.centralObjective();
    }

    public OptionalDouble bestBound() {
        return optional(summary.bestBound());
    }

    /** Empty if the run ended within its first round. */
    public OptionalDouble gapPercent() {
        return optional(summary.gapPercent());
    }

    /** When the bound came within 1%, or for ADMM when cost and mismatch came to stay within 1% and 0.01 per unit. */
    public OptionalInt roundsToOnePercent() {
        return optional(summary.roundsToOnePercent());
    }

    /** How far the settled cost lies above the true optimum; empty if no step was ever taken. */
    public OptionalDouble settlementExcessPercent() {
        return optional(
                summary.settlement() == null ? null : summary.settlement().excessPercent());
    }

    /** An adversary's mean error at one bus and window length; empty if it made no such estimate. */
    public OptionalDouble meanErrorPercent(String adversary, int bus, int window) {
        return summary.adversaries().stream()
                .filter(target -> target.name().equals(adversary) && target.bus() == bus)
                .flatMap(target -> target.windows().stream())
                .filter(scored -> scored.length() == window)
                .flatMapToDouble(scored -> optional(scored.meanErrorPercent()).stream())
                .findFirst();
    }

    /** The content of summary.json. */
    public String toJson() {
        return Json.pretty(summary);
    }

    @Override
    public String toString() {
        return toJson();
    }

    private static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }

    static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
