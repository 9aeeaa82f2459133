package gridveil.scenario;

import gridveil.grid.Partition;
import gridveil.network.LinkSettings;
import gridveil.network.ZoneConditions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code compute} and {@code network}. Of the settings that cover a link, the most specific wins. */
final class ConditionsReader {
    private static final List<String> LINK_KEYS = List.of("delay", "loss");

    private final Setting compute;
    private final Setting network;
    private final int zones;

    ConditionsReader(Setting scenario, int zones) {
        this.zones = zones;
        List<String> owners = Stream.concat(
                        Stream.of("default"), IntStream.range(0, zones).mapToObj(Partition::zoneName))
                .toList();
        compute = scenario.get("compute").allowing(owners);
        network = scenario.get("network").allowing(owners);
    }

    List<ZoneConditions> read() {
        return IntStream.range(0, zones)
                .mapToObj(zone -> new ZoneConditions(
                        mostSpecific(
                                        Stream.of(Partition.zoneName(zone), "default")
                                                .flatMap(owner -> compute.find(owner).stream()),
                                        Setting::nanos)
                                .orElseThrow(),
                        link(zone, "down"),
                        link(zone, "up")))
                .toList();
    }

    private LinkSettings link(int zone, String direction) {
        List<Setting> layers = new ArrayList<>();
        for (String owner : List.of(Partition.zoneName(zone), "default")) {
            network.find(owner).ifPresent(both -> {
                both.allowing(Stream.concat(LINK_KEYS.stream(), Stream.of("up", "down"))
                        .toList());
                both.find(direction).ifPresent(oneWay -> layers.add(oneWay.allowing(LINK_KEYS)));
                layers.add(both);
            });
        }
        return new LinkSettings(
                inherited(layers, "delay", Setting::nanos).orElseThrow(),
                inherited(layers, "loss", Setting::probability).orElseThrow());
    }

    private static <T> Optional<T> inherited(List<Setting> layers, String name, Function<Setting, T> read) {
        return mostSpecific(layers.stream().flatMap(layer -> layer.find(name).stream()), read);
    }

    /** Reads every candidate, so that a bad value is refused even where another hides it. */
    private static <T> Optional<T> mostSpecific(Stream<Setting> candidates, Function<Setting, T> read) {
        return candidates.map(read).toList().stream().findFirst();
    }
}
