package gridveil.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Removes what a study's runs wrote, and nothing that a user has put beside it. */
final class RunEraser {
    /** The copies of a scenario's input files, which are named after their settings. */
    private static final Pattern COPY = Pattern.compile("(case|zones|(compute|network)\\..*\\.file)(\\.\\w{1,4})?");

    private RunEraser() {}

    static void eraseAllIn(Path runs) throws IOException {
        if (Files.isDirectory(runs)) {
            for (String name : names(runs)) {
                if (name.matches("\\d+") && Files.isDirectory(runs.resolve(name))) {
                    erase(runs.resolve(name));
                }
            }
        }
    }

    private static void erase(Path run) throws IOException {
        List<String> ours = names(run).stream()
                .filter(name -> RunFiles.ALL.contains(name)
                        || name.equals(RunFiles.FAILURE)
                        || COPY.matcher(name).matches())
                .toList();
        new Destination(run, true)
                .clear(Stream.concat(Stream.of(RunFiles.SUMMARY), ours.stream()).toList());
        if (names(run).isEmpty()) {
            Files.delete(run);
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
