package gridveil.base;

/** The input is well formed, but no operating point satisfies its limits. */
public final class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InfeasibleException(String message) {
        super(message);
    }
}
