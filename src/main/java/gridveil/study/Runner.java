package gridveil.study;

import gridveil.results.StudyFolder;
import gridveil.scenario.Study;
import java.util.List;

/** Does runs of a study, on this machine or on others. */
public interface Runner {
    /** Leaves each with a summary or a failure in its folder. {@code onRun} is called after each, from any thread. */
    void run(Study study, List<Integer> missing, StudyFolder folder, Runnable onRun);
}
