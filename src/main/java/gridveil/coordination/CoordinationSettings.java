package gridveil.coordination;

/**
 * When a round closes.
 *
 * @param retries how often a silent zone is asked again before the round is dropped
 * @param stallAfter so many timeouts in a row without a word from one zone end the run
 */
public record CoordinationSettings(Mode mode, long timeoutNanos, int retries, int stallAfter) {
    public enum Mode {
        SYNC
    }
}
