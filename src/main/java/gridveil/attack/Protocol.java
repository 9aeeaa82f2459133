package gridveil.attack;

import gridveil.coordination.SharedLayout;
import gridveil.grid.Partition;
import gridveil.opf.Penalty;
import gridveil.spi.privacy.Mechanism;

/** What is public about a run, and so known to every adversary. */
public record Protocol(Partition partition, SharedLayout layout, Penalty penalty, Mechanism mechanism, int rounds) {}
