package gridveil.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import gridveil.base.InputFile;
import gridveil.base.SourceLocation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the files that a scenario names, and keeps track of what its {@link Archive} must hold. */
final class ArchiveBuilder {
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z0-9]{1,4}$");

    private final List<Archive.Copy> copies = new ArrayList<>();
    private final Function<Setting, InputFile> files;
    private final Set<Path> inputs = new HashSet<>();
    private Config settings;

    ArchiveBuilder(Config settings, SourceLocation location, Function<Setting, InputFile> files) {
        Stream.concat(
                        Stream.of(location),
                        settings.entrySet().stream().flatMap(setting -> Hocon.locationOf(setting.getValue()).stream()))
                .map(origin -> origin.atLine(0))
                .distinct()
                .forEach(origin -> Hocon.holdingFile(origin).ifPresent(inputs::add));
        this.files = files;
        this.settings = settings;
    }

    static InputFile fromDisk(Setting path) {
        return InputFile.readNamedAt(path.file(), path.location());
    }

    /** A copy is named after its setting, so that no two collide with each other or with an output file. */
    InputFile read(Setting path) {
        InputFile file = files.apply(path);
        Matcher extension = EXTENSION.matcher(path.text());
        String name = path.key() + (extension.find() ? extension.group() : "");
        copies.add(new Archive.Copy(name, file));
        inputs.add(file.path());
        replace(path, ConfigValueFactory.fromAnyRef(name));
        return file;
    }

    void replace(Setting setting, ConfigValue resolved) {
        settings = settings.withValue(setting.key(), resolved);
    }

    Archive archive() {
        return new Archive(settings, List.copyOf(copies), Set.copyOf(inputs));
    }
}
