package gridveil.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.Sha256;
import gridveil.plugin.Plugins;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;

/**
 * Every setting of a study, each read and checked, and the seeds to run them with.
 *
 * @param keys the varied keys, sorted
 */
public record Study(String name, List<String> keys, List<Variant> variants, List<Long> seeds) {
    /** {@code labels} has the value of each varied key, in words. */
    public record Variant(List<String> labels, Setup setup) {}

    public int runs() {
        return variants.size() * seeds.size();
    }

    public Plugins plugins() {
        return variants.get(0).setup().archive().plugins();
    }

    /** Runs are counted from 0, by setting and then by seed. */
    public Setup run(int index) {
        return variants.get(index / seeds.size()).setup().withSeed(seeds.get(index % seeds.size()));
    }

    /** The same for two studies just when they ask for the same runs, wherever their files lie, and but for plug-ins' code. */
    public String identity() {
        MessageDigest digest = Sha256.newDigest();
        digest.update((keys + " " + seeds).getBytes(UTF_8));
        for (Variant variant : variants) {
            Archive archive = variant.setup().withSeed(0).archive();
            digest.update((variant.labels() + archive.render()).getBytes(UTF_8));
            archive.copies().forEach(copy -> digest.update(copy.file().bytes()));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
