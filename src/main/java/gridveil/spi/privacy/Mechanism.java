package gridveil.spi.privacy;

import gridveil.base.Draws;
import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.spi.Extension;
import gridveil.spi.Settings;
import java.util.List;
import java.util.function.IntFunction;

/** How zones hide their demands: by changing them once, by noise on each answer, or both. It is immutable. */
public interface Mechanism {
    /** Adds no noise, and claims nothing. */
    Mechanism NONE = (rounds, mostReleased, ofAlgorithm) ->
            new Ledger(Ledger.Guarantee.NONE, null, null, null, false, ofAlgorithm);

    /** Chosen by {@code privacy.mechanism}. All kinds share {@code epsilon} and {@code beta}. */
    interface Provider extends Extension<Mechanism> {
        static double epsilon(Settings privacy) {
            return privacy.positiveOrInfinite("epsilon");
        }

        /** Two demand vectors are neighbours when one bus's active demand differs by a factor within 1 ± beta. */
        static double beta(Settings privacy) {
            return privacy.number("beta", beta -> beta > 0 && beta < 1, "a share above 0 and below 1");
        }
    }

    /**
     * One optimum of a zone, made fit to send.
     *
     * @param shared the shared quantities with their noise
     * @param probes the further subproblems that were solved for it
     */
    record Release(Vector shared, int probes, int probesPulledBack) {}

    /**
     * What the run may claim.
     *
     * @param mostReleased the quantities in all distinct answers of the zone that released the most
     * @param ofAlgorithm what the algorithm gives away of the demands that the zones work with
     */
    Ledger ledger(int rounds, long mostReleased, List<Ledger.Leak> ofAlgorithm);

    default boolean drawsDemands() {
        return false;
    }

    /** The grid with the mechanism's public changes, and with its demands as they were. */
    default Grid withPublicChanges(Grid grid) {
        return grid;
    }

    /** The grid that the zones work with, from a random stream for each bus number. */
    default Grid draw(Grid truth, IntFunction<Draws> noiseOfBus) {
        return truth;
    }

    default boolean perturbsAnswers() {
        return false;
    }

    /** {@code exact} is what the subproblem's last solve gave, in a run of so many rounds. */
    default Release release(Subproblem solved, Vector exact, int rounds, Draws noise) {
        return new Release(exact, 0, 0);
    }

    /** The scale of the noise that {@link #release} would add. An adversary asks this of its own model. */
    default Vector noiseScales(Subproblem solved, Vector exact, int rounds) {
        return Vector.zeros(exact.size());
    }
}
