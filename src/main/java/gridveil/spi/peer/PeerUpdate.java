package gridveil.spi.peer;

import gridveil.base.Vector;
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

    /**
     * The prices to step from, so that a lost message does no lasting harm. The two sides' prices must cancel at the end,
     * or the zones meet at the wrong cost. While both have taken the same steps, these are just {@code own.prices()}.
     */
    static Vector balancedPrices(Objective own, Answer theirs) {
        // Half of p + p' + ρ'(b - z') - ρ(b - z) comes off, with primes for the neighbour's figures and b its answer.
        Objective other = theirs.objective();
        Vector imbalance = own.prices()
                .plus(1, other.prices())
                .plus(1, theirs.shared().minus(other.centre()).times(other.weights()))
                .minus(theirs.shared().minus(own.centre()).times(own.weights()));
        return own.prices().plus(-0.5, imbalance);
    }

    /** Nothing new has come. {@code lastHeard} is empty if nothing ever has. */
    default void stepWithoutNews(Answer own, Optional<Answer> lastHeard) {}
}
