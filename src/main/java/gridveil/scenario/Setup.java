package gridveil.scenario;

import gridveil.attack.AdversarySettings;
import gridveil.base.RandomStreams;
import gridveil.coordination.AlgorithmSettings;
import gridveil.coordination.CoordinationSettings;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.network.ZoneConditions;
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
        List<AdversarySettings> adversaries,
        boolean recordsLocalSolutions,
        Archive archive) {

    public List<Grid> zones() {
        return partition.split(grid);
    }
}
