package gridveil.study;

import gridveil.results.StudyFolder;
import gridveil.scenario.Study;
import java.util.List;

/** Does the missing runs of a study, here or elsewhere, and leaves each with a summary or a failure in its folder. */
public interface Runner {
    /** {@code onRun} is called after each, from any thread. */
    void run(Study study, List<Integer> missing, StudyFolder folder, Runnable onRun);
}
