package gridveil.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that it is there whole or not at all. */
public final class WholeFile {
    private WholeFile() {}

    public static void write(Path file, byte[] content) {
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            try {
                Files.write(partial, content);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw RunFailure.writing(file, e);
        }
    }
}
