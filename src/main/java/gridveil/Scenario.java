package gridveil;

import com.typesafe.config.Config;
import gridveil.base.Place;
import gridveil.scenario.Hocon;
import gridveil.scenario.Overrides;
import gridveil.scenario.ScenarioReader;
import gridveil.scenario.Setup;
import java.nio.file.Path;
import java.util.List;

/** A checked, immutable scenario. Every method that makes one throws {@link GridveilException} on bad input. */
public final class Scenario {
    private final Config config;
    private final Place place;
    final Setup setup;

    private Scenario(Config config, Place place) {
        this.config = config;
        this.place = place;
        setup = ScenarioReader.read(config, place);
    }

    public static Scenario load(Path file) {
        return GridveilException.translating(() -> new Scenario(Hocon.read(file), Place.of(file)));
    }

    /** The keys are those of a scenario file. A path is relative to its file, or else to the working directory. */
    public static Scenario from(Config config) {
        return GridveilException.translating(() -> new Scenario(config, new Place("the scenario", 0)));
    }

    /** A copy with settings changed, each written as for {@code --set}: {@code "privacy.epsilon=0.1"}. */
    public Scenario with(String... assignments) {
        return GridveilException.translating(() -> new Scenario(Overrides.apply(config, List.of(assignments)), place));
    }

    public Scenario withSeed(long seed) {
        return with("seed=" + seed);
    }
}
