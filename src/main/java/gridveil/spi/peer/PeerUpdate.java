package gridveil.spi.peer;

import gridveil.spi.Answer;
import gridveil.spi.Objective;
import java.util.Optional;

/**
 * A zone's arithmetic at one border in one run. Every vector holds that border's quantities alone, in an order that
 * both sides share. When a round closes with a step, one of the two step methods is called.
 */
public interface PeerUpdate {
    /** The zone's objective as it stands. */
    Objective objective();

    /** The neighbour has sent an answer that no step has used. It may be of another round than the zone's own. */
    void step(Answer own, Answer theirs);

    /** Nothing new has come. {@code lastHeard} is empty if nothing ever has. */
    default void stepWithoutNews(Answer own, Optional<Answer> lastHeard) {}
}
