package gridveil.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import gridveil.scenario.Assignments.Assignment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes {@code +=} add to a list that lies beneath the file: a default, or for a study the scenario's. HOCON alone would
 * start a new list, which then hides that one. So such a list is begun with a mark, which stands for what lies beneath.
 */
final class Appends {
    private static final String BENEATH = "\0beneath";

    private Appends() {}

    /** For a configuration whose substitutions are open. */
    static Config marked(Config config, List<Assignment> assignments) {
        ConfigObject marked = config.root();
        for (List<String> path : assignments.stream()
                .filter(Assignment::appends)
                .map(Assignment::path)
                .distinct()
                .toList()) {
            marked = marked(marked, path);
        }
        return marked.toConfig();
    }

    /** As deep as it can, since an object that was set over a null takes no fallback. */
    private static ConfigObject marked(ConfigObject object, List<String> path) {
        ConfigValue mark = ConfigValueFactory.fromIterable(List.of(BENEATH));
        try {
            ConfigValue value = object.get(path.get(0));
            if (value != null && path.size() == 1) {
                return object.withValue(path.get(0), value.withFallback(mark));
            }
            if (value instanceof ConfigObject inner) {
                return object.withValue(path.get(0), marked(inner, path.subList(1, path.size())));
            }
        } catch (ConfigException.NotResolved e) {
            // The object itself is made by a substitution.
        }
        return object.withFallback(mark.atPath(ConfigUtil.joinPath(path)));
    }

    /** Puts in each mark's place what lies beneath at its path. A mark with nothing known beneath it is kept. */
    static Config onto(Config resolved, Function<String, Optional<ConfigValue>> beneath) {
        Config joined = resolved;
        for (Map.Entry<String, ConfigValue> setting : resolved.entrySet()) {
            if (setting.getValue() instanceof ConfigList list
                    && !list.isEmpty()
                    && BENEATH.equals(list.get(0).unwrapped())) {
                Optional<ConfigValue> under = beneath.apply(setting.getKey());
                if (under.isPresent()) {
                    joined = joined.withValue(setting.getKey(), joined(under.get(), list.subList(1, list.size())));
                }
            }
        }
        return joined;
    }

    /** A single value stands for a list of one. What is there already is not added twice. */
    private static ConfigValue joined(ConfigValue under, List<ConfigValue> added) {
        List<ConfigValue> first = under instanceof ConfigList list ? list : List.of(under);
        ConfigValue joined = ConfigValueFactory.fromIterable(
                Stream.concat(first.stream(), added.stream().filter(value -> !first.contains(value)))
                        .toList());
        return added.isEmpty() ? joined : joined.withOrigin(added.get(0).origin());
    }

    static ConfigValue nothing() {
        return ConfigValueFactory.fromIterable(List.of());
    }
}
