package gridveil.spi;

/** How a run ended, and why in words. */
public record Ending(Status status, String reason) {
    public static final Ending STOP_MET = new Ending(Status.COMPLETED, "the stop conditions hold");
    public static final Ending ALL_ROUNDS = new Ending(Status.COMPLETED, "all rounds were run");
    public static final Ending LOCAL_STOP = new Ending(Status.COMPLETED, "the zones decided to stop");
    public static final Ending INTERRUPTED = new Ending(Status.INTERRUPTED, "the run was interrupted");

    public enum Status {
        COMPLETED,
        STALLED,
        INTERRUPTED
    }

    public static Ending stalled(String reason) {
        return new Ending(Status.STALLED, reason);
    }
}
