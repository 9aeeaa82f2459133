package gridveil.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Overwriting;
import gridveil.base.SourceLocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A scenario that stands on its own.
 *
 * @param settings every setting, resolved, with each path pointing to a copy beside it
 * @param inputs the files that it was read from
 */
public record Archive(Config settings, List<Copy> copies, Set<Path> inputs) {
    /** The setting that a copy is named after, with the extension of its original. */
    private static final Pattern COPY = Pattern.compile("(case|zones|(compute|network)\\.[\\w.-]*file)(\\.\\w{1,4})?");

    public record Copy(String name, InputFile file) {}

    public String render() {
        return settings.root()
                .render(ConfigRenderOptions.concise().setFormatted(true).setJson(false));
    }

    /** Whether this is a run folder's copy of a trace or a zone file, which must read as it did when it was stored. */
    static boolean isCopy(InputFile file) {
        return COPY.matcher(String.valueOf(file.path().getFileName())).matches()
                && Files.exists(file.path().resolveSibling("quantities.csv"));
    }

    Archive withSeed(long seed) {
        return new Archive(settings.withValue("seed", ConfigValueFactory.fromAnyRef(seed)), copies, inputs);
    }

    /** The names of a stored archive's file and of its copies. There are none unless it is laid out just as one is. */
    public static List<String> filesOf(Path stored) {
        if (!Overwriting.isPlainFile(stored)) {
            return List.of();
        }
        try {
            Config settings = Hocon.resolve(Hocon.read(stored), SourceLocation.of(stored));

            if (!new Archive(settings, List.of(), Set.of())
                    .render()
                    .equals(InputFile.read(stored).text())) {
                return List.of();
            }
            return Stream.concat(
                            Stream.of(String.valueOf(stored.getFileName())),
                            settings.entrySet().stream()
                                    .filter(setting -> setting.getValue().unwrapped() instanceof String name
                                            && name.startsWith(setting.getKey())
                                            && COPY.matcher(name).matches())
                                    .map(setting -> settings.getString(setting.getKey())))
                    .toList();
        } catch (InputException notAScenario) {
            return List.of();
        }
    }
}
