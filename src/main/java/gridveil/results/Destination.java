package gridveil.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.InputException;
import gridveil.base.Place;
import gridveil.base.RunFailure;
import gridveil.base.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * A folder to write into. Files that Gridveil does not write are never touched.
 *
 * @param force whether an earlier result may be replaced
 */
public record Destination(Path folder, boolean force) {
    /** A folder that does not exist yet. The process id keeps runs that start in the same second apart. */
    public static Destination fresh(Path parent, String stem) {
        String time = LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
        return new Destination(
                parent.resolve(stem + "-" + time + "-" + ProcessHandle.current().pid()), false);
    }

    /** Refuses the folder if writing these files would destroy something without leave. */
    void check(List<String> names) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(Place.of(folder), "this is a file, not a folder", "Choose another --out.");
        }
        for (String name : names) {
            if (!force && Files.exists(folder.resolve(name))) {
                throw new InputException(
                        Place.of(folder),
                        "this folder already holds " + name,
                        "Choose another --out, or add --force to replace it.");
            }
        }
    }

    /** For a result of another kind, whose files have the same names. */
    void refuseRun(String harm) {
        if (Files.exists(folder.resolve(RunFiles.ROUNDS))) {
            throw new InputException(Place.of(folder), "this folder holds a run, " + harm, "Choose another --out.");
        }
    }

    /** Creates the folder, and removes these files from it in their order. */
    void clear(List<String> names) {
        check(names);
        try {
            Files.createDirectories(folder);
            for (String name : names) {
                Files.deleteIfExists(folder.resolve(name));
            }
        } catch (IOException e) {
            throw RunFailure.writing(folder, e);
        }
    }

    <T extends Record> void writeCsv(String name, Class<T> type, List<T> rows) {
        try (RowWriter<T> csv = RowWriter.csv(folder.resolve(name), type)) {
            rows.forEach(csv::write);
        }
    }

    void writeJson(String name, Record value) {
        write(name, (Json.pretty(value) + "\n").getBytes(UTF_8));
    }

    void write(String name, byte[] content) {
        WholeFile.write(folder.resolve(name), content);
    }
}
