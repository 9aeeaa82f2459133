package gridveil.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that it is there whole or not at all. */
public final class WholeFile {
    private WholeFile() {}

    /** Fails if there is a file of that name by then. */
    public static void create(Path file, byte[] content) {
        write(file, content);
    }

    /** The caller has shown that an earlier file of that name is Gridveil's. */
    public static void replace(Path file, byte[] content) {
        write(file, content, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void write(Path file, byte[] content, StandardCopyOption... moving) {
        // Any fixed name might be that of a user's file.
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            try {
                Files.write(partial, content, StandardOpenOption.CREATE_NEW);
                Files.move(partial, file, moving);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw RunFailure.writing(file, e);
        }
    }
}
