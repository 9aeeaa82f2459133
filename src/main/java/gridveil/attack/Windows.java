package gridveil.attack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cuts a zone's rounds into consecutive blocks of one length, as in (29), and hands over each when it is complete. */
final class Windows<E> {
    /** What was gathered in the block that starts at {@code firstRound}. It is never empty. */
    record Block<E>(int length, int firstRound, List<E> evidence) {}

    private final int length;
    private final List<E> open = new ArrayList<>();
    private int firstRound;

    Windows(int length, int firstRound) {
        this.length = length;
        this.firstRound = firstRound;
    }

    /** A repeated answer is no new evidence, and counting it twice would give its noise twice the weight. */
    void add(E evidence, boolean repeated) {
        if (open.isEmpty() || !repeated) {
            open.add(evidence);
        }
    }

    /** Closes the open block if it ends by this round. */
    Optional<Block<E>> closeThrough(int round) {
        int finished = (round + 1 - firstRound) / length;
        if (finished <= 0) {
            return Optional.empty();
        }
        Block<E> block = new Block<>(length, firstRound, List.copyOf(open));
        open.clear();
        firstRound += finished * length;
        return block.evidence().isEmpty() ? Optional.empty() : Optional.of(block);
    }
}
