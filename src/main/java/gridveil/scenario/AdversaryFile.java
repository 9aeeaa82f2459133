package gridveil.scenario;

import com.typesafe.config.Config;
import gridveil.attack.AdversarySettings;
import gridveil.base.Place;
import gridveil.base.Text;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** New adversaries for a recorded run: a file with an {@code adversaries} section, as in a scenario. */
public record AdversaryFile(List<AdversarySettings> adversaries, Archive archive) {
    private static final String KEY = "adversaries";

    public static AdversaryFile read(Path file, Setup run) {
        Config config = Hocon.resolve(Hocon.read(file), Place.of(file));
        Setting root = Setting.root(config, Place.of(file)).allowing(ScenarioReader.KEYS);
        if (root.names().size() > 1) {
            LoggerFactory.getLogger(AdversaryFile.class)
                    .warn(
                            "{}: only its adversaries are used; all else is as recorded",
                            Text.printable(file.toString()));
        }
        Archivist archivist = new Archivist(config.withOnlyPath(KEY), Archivist::fromDisk);
        return new AdversaryFile(
                new AdversaryReader(run.grid(), run.partition()).read(root.get(KEY), archivist), archivist.archive());
    }
}
