package gridveil.results;

import gridveil.base.InfeasibleException;
import gridveil.base.RunFailure;

/** failure.json: why a run of a study has no summary. */
public record Failure(Status status, String reason) {
    public enum Status {
        INFEASIBLE,
        FAILED
    }

    public static Failure of(RuntimeException thrown) {
        boolean foreseen = thrown instanceof InfeasibleException || thrown instanceof RunFailure;
        return new Failure(
                thrown instanceof InfeasibleException ? Status.INFEASIBLE : Status.FAILED,
                foreseen ? String.valueOf(thrown.getMessage()) : thrown.toString());
    }
}
