package gridveil.base;

/** Bad input. The message gives the place and the cause on one line, and the remedy on the next. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(SourceLocation location, String cause, String remedy) {
        super(Text.printable(location + ": " + cause) + "\n" + Text.printable(remedy));
    }
}
