package gridveil.scenario;

import gridveil.attack.AdversarySettings;
import gridveil.base.NumberRanges;
import gridveil.base.RandomStreams;
import gridveil.coordination.AlgorithmSettings;
import gridveil.coordination.Briefing;
import gridveil.coordination.CoordinationSettings;
import gridveil.coordination.SharedLayout;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.network.ZoneConditions;
import gridveil.opf.PriceGuess;
import gridveil.privacy.PrivacySettings;
import java.util.List;

/**
 * A scenario that has been read and checked.
 *
 * @param conditions each zone's compute time and links
 * @param archive the scenario as a run folder keeps it
 */
public record Setup(
        Grid grid,
        Partition partition,
        RandomStreams random,
        int rounds,
        StopRule stop,
        AlgorithmSettings algorithm,
        PrivacySettings privacy,
        CoordinationSettings coordination,
        List<ZoneConditions> conditions,
        NumberRanges droppedRounds,
        List<AdversarySettings> adversaries,
        boolean recordsLocalSolutions,
        Archive archive) {

    public List<Grid> zones() {
        return partition.split(grid);
    }

    /** What the aggregator is told. */
    public Briefing briefing(double optimum) {
        List<Grid> zones = zones();
        return new Briefing(
                SharedLayout.of(zones),
                algorithm,
                coordination,
                rounds,
                droppedRounds,
                PriceGuess.of(grid, zones),
                optimum);
    }
}
