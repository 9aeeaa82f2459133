package gridveil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.InputException;
import gridveil.base.Place;
import gridveil.base.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a command's one output file. */
final class OutputFile {
    private OutputFile() {}

    static void write(Path target, String text, boolean force) {
        if (Files.isDirectory(target)) {
            throw new InputException(Place.of(target), "this is a folder", "Name the file to write.");
        }
        if (Files.exists(target) && !force) {
            throw new InputException(
                    Place.of(target), "this file exists", "Choose another name, or add --force to replace it.");
        }
        WholeFile.write(target, text.getBytes(UTF_8));
    }
}
