package gridveil.results;

import gridveil.base.Version;
import gridveil.scenario.AdversaryFile;
import gridveil.scoring.AttackScores;
import gridveil.scoring.Summary;
import gridveil.scoring.TargetScore;
import gridveil.scoring.Trial;
import java.util.List;

/** The folder that new adversaries against a recorded run write. */
public final class AttackFolder {
    static final String ADVERSARIES = "adversaries.conf";
    static final List<String> NAMES = List.of(RunFiles.SUMMARY, ADVERSARIES, RunFiles.ATTACKS);

    /** {@code fingerprint} is that of the run that was attacked. */
    record AttackSummary(int format, String version, String fingerprint, List<TargetScore> adversaries) {}

    private final Destination destination;
    private final AdversaryFile adversaries;

    /** Checks the destination, and writes nothing yet. */
    public AttackFolder(Destination destination, AdversaryFile adversaries) {
        this.destination = destination;
        this.adversaries = adversaries;
        destination.check(NAMES, adversaries.archive().inputs());
    }

    public void write(RecordedRun run, AttackScores scores) {
        try (Draft draft = new Draft(destination, NAMES, adversaries.archive().inputs())) {
            draft.write(ADVERSARIES, adversaries.archive().render());
            draft.writeCsv(RunFiles.ATTACKS, Trial.class, scores.trials());
            draft.commit(Json.file(new AttackSummary(
                    Summary.FORMAT, Version.CURRENT, run.summary().fingerprint(), scores.scores())));
        }
    }
}
