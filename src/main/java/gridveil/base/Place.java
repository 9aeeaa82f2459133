package gridveil.base;

import java.nio.file.Path;

/**
 * Where in the user's input something stands.
 *
 * @param source a file name, or the flag that gave the value
 * @param line counted from 1, or 0 for the source as a whole
 */
public record Place(String source, int line) {
    public static Place of(Path file) {
        return new Place(file.toString(), 0);
    }

    public Place atLine(int number) {
        return new Place(source, number);
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
