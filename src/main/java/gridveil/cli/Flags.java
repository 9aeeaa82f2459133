package gridveil.cli;

import gridveil.base.InputException;
import gridveil.base.SourceLocation;

/** Checks the values of flags. */
final class Flags {
    private Flags() {}

    static int inRange(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(
                    new SourceLocation(flag, 0),
                    "cannot be " + value,
                    "Give a number from " + least + " to " + most + ".");
        }
        return value;
    }
}
