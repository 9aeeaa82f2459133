package gridveil.study;

import java.util.List;
import gridveil.scenario.Study;
import gridveil.results.StudyFolder;

/** Does the missing runs of a study, here or elsewhere, and leaves each with a summary or a failure in its folder. */
public interface Runner {
    /** {@code onRun} is called after each, from any thread. */
    void run(Study study, List<Integer> missing, StudyFolder folder, Runnable onRun);
}
