package gridveil.results;

import gridveil.base.Folders;
import gridveil.base.InputException;
import gridveil.base.Overwriting;
import gridveil.base.RunFailure;
import gridveil.base.SourceLocation;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Takes a folder for one writer. The system lets go of the lock if the process dies. */
public final class FolderLock implements AutoCloseable {
    static final String NAME = ".lock";

    /** Closing any channel to a file frees all of this process's locks on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;
    private boolean removeFile;

    /** Creates the folder if need be. */
    FolderLock(Path folder) {
        try {
            file = Folders.create(folder).toRealPath().resolve(NAME);
        } catch (IOException e) {
            throw RunFailure.writing(folder, e);
        }
        if (!HELD.add(file)) {
            throw busy(folder);
        }
        try {
            if (!acquire()) {
                close();
                throw busy(folder);
            }
        } catch (IOException e) {
            close();
            throw RunFailure.writing(folder, e);
        }
    }

    public static void during(Path folder, Runnable work) {
        FolderLock lock = new FolderLock(folder);
        try (lock) {
            work.run();
        }
    }

    private boolean acquire() throws IOException {
        boolean created = true;
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            created = false;
        }
        if (!created && Files.isSymbolicLink(file)) {
            close();
            throw Overwriting.ofForeign(file);
        }
        try {
            // A writer that has just finished removes the file, and a lock on a removed file keeps nobody out.
            Object before = identity();
            channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            boolean locked = channel.tryLock() != null && Objects.equals(before, identity());
            removeFile = created && locked;
            return locked;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private @Nullable Object identity() throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                .fileKey();
    }

    private static InputException busy(Path folder) {
        return new InputException(
                SourceLocation.of(folder),
                "another run or sweep is at work in this folder",
                "Wait for it to end, or choose another --out.");
    }

    @Override
    public void close() {
        FileChannel open = channel;
        try (open) {
            if (removeFile) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw RunFailure.writing(file, e);
        } finally {
            HELD.remove(file);
        }
    }
}
