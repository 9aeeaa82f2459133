package gridveil.coordination;

/**
 * When a round closes.
 *
 * @param retries sync: how often a silent zone is asked again before the round is dropped
 * @param missing deadline: what to do about zones that have not answered by the timeout
 * @param quorum async: how many new answers a step needs
 * @param maxStaleness async: no step uses an answer that is more rounds old than this
 * @param stallAfter so many timeouts in a row without a word from one zone end the run
 */
public record CoordinationSettings(
        Mode mode, long timeoutNanos, int retries, Missing missing, int quorum, int maxStaleness, int stallAfter) {
    public enum Mode {
        SYNC,
        DEADLINE,
        ASYNC
    }

    public enum Missing {
        REUSE_LAST,
        DROP_ROUND
    }
}
