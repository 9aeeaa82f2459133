package gridveil.study;

import gridveil.report.Narrative;
import gridveil.report.StudyPage;
import gridveil.results.Destination;
import gridveil.results.StudyFolder;
import gridveil.results.StudyPlan;
import gridveil.results.StudyTables;
import gridveil.scenario.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A study and the folder that it fills. Started again, it does only what is missing. */
public final class Sweep {
    private final Study study;
    private final StudyFolder folder;
    private final boolean force;

    /** Checks the folder, and writes nothing yet. */
    public Sweep(Study study, Destination destination) {
        this.study = study;
        folder = new StudyFolder(destination.folder(), StudyPlan.of(study));
        force = destination.force();
        folder.check(force);
    }

    public Path folder() {
        return folder.folder();
    }

    public List<Integer> missing() {
        return IntStream.range(0, study.runs())
                .filter(run -> force || !folder.isDone(run))
                .boxed()
                .toList();
    }

    /** Returns the study's findings in words. */
    public List<Narrative.Line> run(Runner runner, Runnable onRun) {
        List<Narrative.Line> findings = new ArrayList<>();
        folder.holdWhile(force, () -> {
            runner.run(study, missing(), folder, onRun);
            findings.addAll(summarise(folder));
        });
        return findings;
    }

    /** Writes the tables and the report from the runs' folders, and returns the findings. */
    public static List<Narrative.Line> summarise(StudyFolder folder) {
        return StudyPage.write(folder, StudyTables.write(folder));
    }
}
