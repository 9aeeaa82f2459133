package gridveil.coordination;

/** How a run ended, and why in words. */
public record Ending(Status status, String reason) {
    public static final Ending STOP_MET = new Ending(Status.COMPLETED, "the stop conditions hold");
    public static final Ending INTERRUPTED = new Ending(Status.INTERRUPTED, "the run was interrupted");

    public enum Status {
        COMPLETED,
        STALLED,
        INTERRUPTED
    }
}
