package gridveil.spi.attack;

import gridveil.base.Vector;
import gridveil.spi.Objective;
import gridveil.spi.privacy.Subproblem;
import java.util.Optional;

/** An adversary's own model of a zone, with which it can predict answers. It is for one thread. */
public interface ZoneModel {
    /**
     * What the zone would answer without noise; empty if it could not serve such demands.
     *
     * @param objective as the zone was asked it
     * @param targetsMw a demand for each of {@link Knowledge#targets}
     */
    Optional<Subproblem.Probed> predict(Objective objective, Vector targetsMw);
}
