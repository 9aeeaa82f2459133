package gridveil.scenario;

/** Which of a run folder's large files are written. */
public record Recorded(boolean messages, boolean localSolutions, boolean report) {}
