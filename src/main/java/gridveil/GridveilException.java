package gridveil;

import gridveil.base.InfeasibleException;
import gridveil.base.InputException;
import gridveil.base.RunFailure;
import java.util.function.Supplier;

/** A scenario could not be loaded or run. The message is meant for the user as it stands. */
public final class GridveilException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whose fault it is. */
    public enum Kind {
        /** A file or a setting is wrong. The message names the place, the cause and a remedy. */
        BAD_INPUT,
        /** No operating point meets the grid's limits. */
        INFEASIBLE,
        /** Anything else, such as a full disk. */
        FAILED
    }

    private final Kind kind;

    private GridveilException(Kind kind, RuntimeException cause) {
        super(cause.getMessage(), cause);
        this.kind = kind;
    }

    /** Whose fault it is, for a program to act on. */
    public Kind kind() {
        return kind;
    }

    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new GridveilException(Kind.BAD_INPUT, e);
        } catch (InfeasibleException e) {
            throw new GridveilException(Kind.INFEASIBLE, e);
        } catch (RunFailure e) {
            throw new GridveilException(Kind.FAILED, e);
        } catch (OutOfMemoryError e) {
            throw new GridveilException(Kind.FAILED, RunFailure.outOfMemory(e));
        }
    }
}
