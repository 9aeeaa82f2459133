package gridveil.base;

import java.nio.file.Path;

/**
 * Where in the user's input something stands.
 *
 * @param source a file name, or the flag that gave the value
 * @param line counted from 1, or 0 for the source as a whole
 */
public record SourceLocation(String source, int line) {
    public static SourceLocation of(Path file) {
        return new SourceLocation(file.toString(), 0);
    }

    public SourceLocation atLine(int number) {
        return new SourceLocation(source, number);
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
