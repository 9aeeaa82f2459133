package gridveil.spi.star;

import gridveil.base.Vector;
import gridveil.spi.Answer;
import gridveil.spi.Objective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The aggregator's arithmetic in one run: from the zones' answers to their next objectives. */
public interface CentralUpdate {
    /**
     * What a step did.
     *
     * @param stepSize any figure that says how far it went, for the {@code step} column of rounds.csv
     * @param agreed what it takes each shared quantity to be, as a rule the mean of both sides; null if it gives these answers up
     */
    record Move(double stepSize, @Nullable Vector agreed) {}

    /** The objectives of all zones as they stand, laid out as {@code SharedLayout} has it. */
    Objective objective();

    /** Moves the objectives, given each zone's last answer. Some may answer earlier objectives. */
    Move step(List<Answer> latest);

    /** Whether the objectives are a trial, with safer ones to go back to. */
    default boolean canRetreat() {
        return false;
    }

    /** A round has closed without a step, because some zone did not answer it. */
    default void retreat() {}
}
