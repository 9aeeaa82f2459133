package gridveil.scoring;

import gridveil.opf.Dispatch;
import java.util.List;

/**
 * All that is known only once a run has ended.
 *
 * @param dispatch the settled one; it has no outputs if the run has no settlement
 */
public record Outcome(Summary summary, List<Trial> trials, Dispatch dispatch) {}
