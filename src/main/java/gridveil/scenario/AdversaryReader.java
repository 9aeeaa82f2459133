package gridveil.scenario;

import com.typesafe.config.ConfigObject;
import gridveil.attack.AdversarySettings;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads {@code adversaries}, in the order of their names. */
final class AdversaryReader {
    private static final ConfigObject DEFAULTS = Hocon.DEFAULTS.getObject("adversary");
    private static final String TARGETS = "target-buses";

    private AdversaryReader() {}

    static List<AdversarySettings> read(Setting adversaries, Grid grid, Archivist archivist) {
        List<String> keys =
                Stream.concat(DEFAULTS.keySet().stream(), Stream.of(TARGETS)).toList();
        List<AdversarySettings> read = new ArrayList<>();
        for (String name : adversaries.names()) {
            Setting adversary = adversaries.get(name).allowing(keys).withDefaults(DEFAULTS);
            archivist.replace(adversary, adversary.value());
            read.add(new AdversarySettings(
                    name,
                    adversary.get(TARGETS).distinct(bus -> target(bus, grid)),
                    adversary.get("attack").choice(AdversarySettings.Attack.class),
                    adversary.get("windows").distinct(length -> length.whole(1, Integer.MAX_VALUE)),
                    adversary.get("gamma").positive(),
                    adversary.get("success-percent").nonnegative()));
        }
        return read;
    }

    private static int target(Setting setting, Grid grid) {
        int id = setting.whole(0, Integer.MAX_VALUE);
        Bus bus = grid.bus(id)
                .orElseThrow(() -> setting.error(
                        "target bus " + id + " is not in the grid", "Name a bus of the case that is in service."));
        if (bus.demandMw() == 0) {
            throw setting.error(
                    "target bus " + id + " has no active demand",
                    "Name a bus with a load: errors are relative to the true demand.");
        }
        return id;
    }
}
