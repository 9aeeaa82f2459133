package gridveil.cli;

/** The exit codes that scripts may rely on. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;

    private ExitCode() {}
}
