package gridveil.scenario;

import gridveil.network.Delay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a duration that is fixed or drawn. Many links can share one setting, and its trace is read only once. */
final class DelayReader {
    private static final String DISTRIBUTION = "distribution";

    private enum Distribution {
        UNIFORM("min", "max"),
        EXPONENTIAL("min", "mean"),
        LOGNORMAL("median", "sigma"),
        PARETO("min", "shape"),
        TRACE("file");

        @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable
        final List<String> keys;

        Distribution(String... parameters) {
            keys = Stream.concat(Stream.of(DISTRIBUTION), Stream.of(parameters)).toList();
        }
    }

    private final Archive.Builder archive;
    private final Map<String, Delay> byKey = new HashMap<>();

    DelayReader(Archive.Builder archive) {
        this.archive = archive;
    }

    Delay read(Setting delay) {
        return byKey.computeIfAbsent(
                delay.key(), key -> delay.isObject() ? drawn(delay) : new Delay.Fixed(delay.nanos()));
    }

    private Delay drawn(Setting merged) {
        merged.allowing(Stream.of(Distribution.values())
                .flatMap(each -> each.keys.stream())
                .toList());
        Setting chosen = merged.get(DISTRIBUTION);
        Distribution distribution = chosen.choice(Distribution.class);
        // An override or an including file that picks another distribution leaves the old one's parameters behind.
        Setting delay = merged.keeping(name -> distribution.keys.contains(name)
                        || merged.get(name)
                                .location()
                                .source()
                                .equals(chosen.location().source()))
                .allowing(distribution.keys);
        archive.replace(delay, delay.value());
        long min = delay.find("min").map(Setting::nanos).orElse(0L);
        return switch (distribution) {
            case UNIFORM -> new Delay.Uniform(min, delay.get("max").nanosFrom(min, "min or more"));
            case EXPONENTIAL -> new Delay.Exponential(min, delay.get("mean").nanosFrom(min, "min or more"));
            case LOGNORMAL ->
                new Delay.Lognormal(
                        delay.get("median").nanosFrom(1, "a duration above 0"),
                        delay.get("sigma").nonnegative());
            case PARETO ->
                new Delay.Pareto(
                        delay.get("min").nanosFrom(1, "a duration above 0"),
                        delay.get("shape").positive());
            case TRACE -> TraceFile.read(archive.read(delay.get("file")));
        };
    }
}
