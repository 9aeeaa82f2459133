package gridveil.scoring;

import gridveil.base.Vector;
import gridveil.coordination.AlgorithmSettings;
import gridveil.coordination.SharedLayout;
import gridveil.grid.Grid;
import gridveil.opf.Settlement;
import gridveil.opf.SharedQuantity;
import gridveil.scenario.Setup;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Follows what the zones agree to export, and works out what keeping to it costs at the true demands. */
final class Settler {
    private final Setup setup;
    private final List<Grid> zones;
    private final SharedLayout layout;

    /** Per zone, 1 for each shared quantity that is an active flow out of its own end of a tie. */
    private final List<Vector> exportWeights;

    private final LaterHalf released;
    private @Nullable Vector latest;

    Settler(Setup setup) {
        this.setup = setup;
        zones = setup.zones();
        layout = SharedLayout.of(zones);
        exportWeights = zones.stream().map(Settler::exportWeights).toList();
        released = new LaterHalf(zones.size());
    }

    private static Vector exportWeights(Grid zone) {
        List<SharedQuantity> shared = SharedQuantity.of(zone);
        List<SharedQuantity> exports = SharedQuantity.exports(zone);
        return Vector.tabulate(shared.size(), i -> exports.contains(shared.get(i)) ? 1 : 0);
    }

    void add(Vector agreed) {
        latest = Vector.tabulate(zones.size(), zone -> exportWeights.get(zone).dot(layout.part(agreed, zone)));
        released.add(latest);
    }

    /** ADMM's consensus converges. Subgradient answers only do so on average. */
    Optional<Settlement> settle() {
        Optional<Vector> exports =
                setup.algorithm().name() == AlgorithmSettings.Name.ADMM ? Optional.ofNullable(latest) : released.mean();
        Optional<Settlement> settled = exports.flatMap(agreed -> Settlement.solve(setup.grid(), zones, agreed));
        if (exports.isPresent() && settled.isEmpty()) {
            LoggerFactory.getLogger(Settler.class).warn("the solver found no settlement, so the run has none");
        }
        return settled;
    }
}
