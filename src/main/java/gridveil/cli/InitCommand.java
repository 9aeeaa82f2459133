package gridveil.cli;

import static java.util.Objects.requireNonNull;

import gridveil.base.InputException;
import gridveil.base.Place;
import gridveil.base.RunFailure;
import gridveil.base.WholeFile;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes the example scenarios and cases.",
        footer = "%nExample: gridveil init my-study && gridveil run my-study/config/case14.conf")
final class InitCommand implements Runnable {
    private static final String EXAMPLES = "/gridveil/examples";

    @Mixin
    private Printer printer;

    @Parameters(paramLabel = "DIR", description = "Gets the folders config and cases.")
    private Path folder;

    @Option(names = "--force", description = "Replace examples that are there already.")
    private boolean force;

    @Override
    public void run() {
        if (Files.isRegularFile(folder)) {
            throw new InputException(Place.of(folder), "this is a file, not a folder", "Choose another name.");
        }
        try {
            URI examples =
                    requireNonNull(InitCommand.class.getResource(EXAMPLES)).toURI();
            try (FileSystem jar =
                    examples.getScheme().equals("jar") ? FileSystems.newFileSystem(examples, Map.of()) : null) {
                copy(jar == null ? Path.of(examples) : jar.getPath(EXAMPLES));
            }
        } catch (IOException e) {
            throw RunFailure.writing(folder, e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        printer.line("Written", folder.toString());
        printer.line("Next", "gridveil run " + folder.resolve("config").resolve("case14.conf"));
    }

    private void copy(Path examples) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.walk(examples)) {
            names = files.filter(Files::isRegularFile)
                    .map(file -> examples.relativize(file).toString())
                    .sorted()
                    .toList();
        }
        for (String name : names) {
            if (!force && Files.exists(folder.resolve(name))) {
                throw new InputException(
                        Place.of(folder.resolve(name)),
                        "this file exists",
                        "Choose another folder, or add --force to replace the examples.");
            }
        }
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            WholeFile.write(folder.resolve(name), Files.readAllBytes(examples.resolve(name)));
        }
    }
}
