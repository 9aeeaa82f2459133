package gridveil.engine;

import gridveil.base.Text;
import gridveil.base.Version;
import gridveil.coordination.Ending;
import gridveil.results.RecordedRun;
import gridveil.results.TraceComparison;
import gridveil.scoring.Recorder;
import gridveil.scoring.Summary;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of running a recorded run again. Within one version every message must be the same to the bit. Another
 * version may round differently, and noise then takes another path, so only the results are compared.
 *
 * @param matched how many messages were the same, from the first on
 * @param difference the first thing that was not, in words
 */
public record Replay(boolean sameVersion, long matched, Optional<String> difference) {
    /** The share of the optimum by which costs may differ between versions. */
    public static final double TOLERANCE = 0.01;

    public static Replay of(RecordedRun recorded, int threads, Recorder progress) {
        Summary was = recorded.summary();
        Run run = new Run(recorded.setup(), threads);
        if (!was.version().equals(Version.CURRENT)) {
            return new Replay(false, 0, differenceInResults(was, run.execute(null, progress)));
        }
        try (TraceComparison comparison = new TraceComparison(recorded, run::interrupt)) {
            Summary now = run.execute(null, comparison, progress);
            return new Replay(
                    true, comparison.matched(), comparison.difference().or(() -> differenceInFingerprint(was, now)));
        }
    }

    private static Optional<String> differenceInFingerprint(Summary was, Summary now) {
        return was.status() == Ending.Status.INTERRUPTED
                ? Optional.empty()
                : differs("fingerprint", was.fingerprint(), now.fingerprint());
    }

    private static Optional<String> differenceInResults(Summary was, Summary now) {
        double allowed = TOLERANCE * Math.max(Math.abs(was.centralObjective()), 1);
        Optional<String> optimum =
                differs("central_objective", was.centralObjective(), now.centralObjective(), allowed / 100);
        if (was.status() == Ending.Status.INTERRUPTED) {
            return optimum;
        }
        return optimum.or(() -> differs("status", Text.keyword(was.status()), Text.keyword(now.status())))
                .or(() -> differs("gap_percent", was.gapPercent(), now.gapPercent(), 100 * TOLERANCE));
    }

    private static Optional<String> differs(String field, @Nullable Double was, @Nullable Double now, double allowed) {
        return was != null && now != null && Math.abs(was - now) <= allowed
                ? Optional.empty()
                : differs(field, String.valueOf(was), String.valueOf(now));
    }

    private static Optional<String> differs(String field, String was, String now) {
        return Objects.equals(was, now) ? Optional.empty() : Optional.of(field + " was " + was + " and is now " + now);
    }
}
