package gridveil.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.Version;
import gridveil.scenario.AdversaryFile;
import gridveil.scoring.AttackScores;
import gridveil.scoring.Summary;
import gridveil.scoring.TargetScore;
import gridveil.scoring.Trial;
import java.util.List;

/** The folder that new adversaries against a recorded run write. */
public final class AttackFolder {
    private static final String ADVERSARIES = "adversaries.conf";
    private static final List<String> NAMES = List.of(RunFiles.SUMMARY, ADVERSARIES, RunFiles.ATTACKS);

    /** {@code fingerprint} is that of the run that was attacked. */
    record AttackSummary(int format, String version, String fingerprint, List<TargetScore> adversaries) {}

    private final Destination destination;

    /** Checks the destination, and writes nothing yet. */
    public AttackFolder(Destination destination) {
        this.destination = destination;
        destination.refuseRun("whose summary would be lost");
        destination.check(NAMES);
    }

    public void write(RecordedRun run, AdversaryFile adversaries, AttackScores scores) {
        destination.clear(NAMES);
        destination.write(ADVERSARIES, adversaries.archive().render().getBytes(UTF_8));
        destination.writeCsv(RunFiles.ATTACKS, Trial.class, scores.trials());
        destination.writeJson(
                RunFiles.SUMMARY,
                new AttackSummary(Summary.FORMAT, Version.CURRENT, run.summary().fingerprint(), scores.scores()));
    }
}
