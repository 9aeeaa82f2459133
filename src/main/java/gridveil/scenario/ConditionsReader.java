package gridveil.scenario;

import gridveil.base.Text;
import gridveil.grid.Partition;
import gridveil.network.Link;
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
    private static final List<String> LINK_KEYS = List.of("delay", "loss", "burst", "duplicate", "noise", "bad-data");

    private final Setting compute;
    private final Setting network;
    private final DelayReader delays;
    private final int zones;

    ConditionsReader(Setting scenario, int zones, Archive.Builder archive) {
        this.zones = zones;
        List<String> owners =
                with(IntStream.range(0, zones).mapToObj(Partition::zoneName).toList(), "default");
        compute = scenario.get("compute").allowing(owners);
        network = scenario.get("network").allowing(owners);
        delays = new DelayReader(archive);
    }

    List<ZoneConditions> read(Faults faults) {
        return IntStream.range(0, zones)
                .mapToObj(zone -> new ZoneConditions(
                        mostSpecific(covering(compute, zone), delays::read).orElseThrow(),
                        link(zone, Link.Direction.DOWN),
                        link(zone, Link.Direction.UP),
                        faults.outages(zone),
                        faults.crashes(zone)))
                .toList();
    }

    private LinkSettings link(int zone, Link.Direction direction) {
        List<Setting> layers = new ArrayList<>();
        covering(network, zone).forEach(both -> {
            both.allowing(with(LINK_KEYS, "up", "down"));
            both.find("down")
                    .flatMap(down -> down.find("noise").or(() -> down.find("bad-data")))
                    .ifPresent(misplaced -> {
                        throw misplaced.error(
                                misplaced.key() + " alters answers, and none travel down", "Set it under up.");
                    });
            both.find(Text.keyword(direction)).ifPresent(oneWay -> layers.add(oneWay.allowing(LINK_KEYS)));
            layers.add(both);
        });
        return new LinkSettings(
                inherited(layers, "delay", delays::read).orElseThrow(),
                inherited(layers, "loss", Setting::probability).orElseThrow(),
                inherited(layers, "burst", ConditionsReader::burst).orElseThrow(),
                inherited(layers, "duplicate", Setting::probability).orElseThrow(),
                inherited(layers, "noise", Setting::nonnegative).orElseThrow(),
                inherited(layers, "bad-data", ConditionsReader::badData).orElseThrow());
    }

    private static LinkSettings.Burst burst(Setting burst) {
        if (burst.isOff()) {
            return LinkSettings.Burst.NEVER;
        }
        burst.allowing("enter", "leave", "loss");
        return new LinkSettings.Burst(
                burst.get("enter").probability(),
                burst.get("leave").probability(),
                burst.find("loss").map(Setting::probability).orElse(1.0));
    }

    private static LinkSettings.BadData badData(Setting badData) {
        if (badData.isOff()) {
            return LinkSettings.BadData.NEVER;
        }
        badData.allowing("probability", "size");
        return new LinkSettings.BadData(
                badData.get("probability").probability(), badData.get("size").nonnegative());
    }

    private static Stream<Setting> covering(Setting section, int zone) {
        return Stream.of(Partition.zoneName(zone), "default").flatMap(owner -> section.find(owner).stream());
    }

    private static <T> Optional<T> inherited(List<Setting> layers, String name, Function<Setting, T> read) {
        return mostSpecific(layers.stream().flatMap(layer -> layer.find(name).stream()), read);
    }

    /** Reads every candidate, so that a bad value is refused even where another hides it. */
    private static <T> Optional<T> mostSpecific(Stream<Setting> candidates, Function<Setting, T> read) {
        return candidates.map(read).toList().stream().findFirst();
    }

    private static List<String> with(List<String> keys, String... more) {
        return Stream.concat(keys.stream(), Stream.of(more)).toList();
    }
}
