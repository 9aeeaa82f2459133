package gridveil.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigValue;
import gridveil.base.RunFailure;
import gridveil.base.Text;
import gridveil.spi.Algorithm;
import gridveil.spi.Extension;
import gridveil.spi.attack.Attack;
import gridveil.spi.defence.Screen;
import gridveil.spi.link.LinkEffect;
import gridveil.spi.privacy.Mechanism;
import gridveil.spi.star.StepRule;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Finds the extensions on the class path. */
final class Extensions {
    private record Kind(Class<? extends Extension<?>> provider, String section) {}

    private static final List<Kind> WITH_DEFAULTS = List.of(
            new Kind(Algorithm.Provider.class, "scenario.algorithm"),
            new Kind(StepRule.Provider.class, "scenario.algorithm"),
            new Kind(Mechanism.Provider.class, "scenario.privacy"),
            new Kind(LinkEffect.Provider.class, "scenario.network.default"),
            new Kind(Screen.Provider.class, "scenario.defence"),
            new Kind(Attack.Provider.class, "adversary"));

    private static final Map<Class<?>, List<Extension<?>>> FOUND = new ConcurrentHashMap<>();

    private Extensions() {}

    /** In the order of their names, so that nothing depends on that of the class path. */
    static <E extends Extension<?>> List<E> of(Class<E> kind) {
        return FOUND.computeIfAbsent(kind, absent -> load(kind)).stream()
                .map(kind::cast)
                .toList();
    }

    private static List<Extension<?>> load(Class<? extends Extension<?>> kind) {
        SortedMap<String, Extension<?>> byName = new TreeMap<>();
        for (Extension<?> found : ServiceLoader.load(kind, Extensions.class.getClassLoader())) {
            Extension<?> other = byName.put(found.name(), found);
            if (other != null) {
                throw new RunFailure(found.getClass().getName() + " and "
                        + other.getClass().getName() + " are both named " + Text.quote(found.name()));
            }
        }
        return List.copyOf(byName.values());
    }

    static <E extends Extension<?>> E named(Setting name, Class<E> kind) {
        List<E> all = of(kind);
        return all.stream()
                .filter(extension -> name.is(extension.name()))
                .findFirst()
                .orElseThrow(
                        () -> name.expected(all.stream().map(Extension::name).collect(Collectors.joining(" or "))));
    }

    static SortedSet<String> keys(Extension<?> extension) {
        return new TreeSet<>(
                ConfigFactory.parseString(extension.defaults()).root().keySet());
    }

    /** The defaults of all extensions, each in the section that its kind reads. */
    static Config defaults(ConfigParseOptions options) {
        Config merged = ConfigFactory.empty();
        for (Kind kind : WITH_DEFAULTS) {
            for (Extension<?> extension : of(kind.provider())) {
                merged = merge(
                        merged,
                        ConfigFactory.parseString(extension.defaults(), options).atPath(kind.section()),
                        extension.name());
            }
        }
        return merged;
    }

    /** Extensions may share a key, but one must not change what another does by default. */
    static Config merge(Config merged, Config added, String name) {
        for (Map.Entry<String, ConfigValue> key : added.entrySet()) {
            if (merged.hasPath(key.getKey()) && !merged.getValue(key.getKey()).equals(key.getValue())) {
                throw new RunFailure(Text.quote(name) + " and another extension have different defaults for "
                        + key.getKey() + "; put new keys under the extension's own name");
            }
        }
        return merged.withFallback(added);
    }
}
