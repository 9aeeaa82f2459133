package gridveil;

import com.typesafe.config.Config;
import gridveil.base.SourceLocation;
import gridveil.scenario.Hocon;
import gridveil.scenario.Overrides;
import gridveil.scenario.ScenarioReader;
import gridveil.scenario.Setup;
import java.nio.file.Path;
import java.util.List;

/** A checked, immutable scenario. Every method that makes one throws {@link GridveilException} on bad input. */
public final class Scenario {
    private final Config config;
    private final SourceLocation location;
    final Setup setup;

    private Scenario(Config config, SourceLocation location) {
        this.config = config;
        this.location = location;
        setup = ScenarioReader.read(config, location);
    }

    public static Scenario load(Path file) {
        return GridveilException.translating(() -> new Scenario(Hocon.read(file), SourceLocation.of(file)));
    }

    /** The keys are those of a scenario file. A path is relative to its file, or else to the working directory. */
    public static Scenario from(Config config) {
        return GridveilException.translating(() -> new Scenario(config, new SourceLocation("the scenario", 0)));
    }

    /** A copy with settings changed, each written as for {@code --set}: {@code "privacy.epsilon=0.1"}. */
    public Scenario with(String... assignments) {
        return GridveilException.translating(
                () -> new Scenario(Overrides.apply(config, List.of(assignments)), location));
    }

    public Scenario withSeed(long seed) {
        return with("seed=" + seed);
    }
}
