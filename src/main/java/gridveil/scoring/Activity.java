package gridveil.scoring;

import gridveil.opf.PrivateSolver;
import java.util.List;

/** What has happened since the observer was last told, in order. */
public record Activity(List<Traffic> traffic, List<Solve> solves) {
    public static final Activity NONE = new Activity(List.of(), List.of());

    /** The ground truth, from beside a zone's subproblem and never from a message. */
    public record Solve(int zone, PrivateSolver.Result result) {}

    public Activity {
        traffic = List.copyOf(traffic);
        solves = List.copyOf(solves);
    }
}
