package gridveil.spi.star;

import static java.util.Objects.requireNonNull;

import gridveil.spi.Answer;
import gridveil.spi.Field;
import gridveil.spi.Message;
import gridveil.spi.Objective;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The aggregator's record of one zone. Late, repeated and reordered answers are told apart by round number. */
final class ZoneState {
    private final NavigableMap<Integer, Objective> unanswered = new TreeMap<>();
    private @Nullable Answer latest;
    private boolean fresh;
    private int silentTimeouts;

    void asked(int round, Objective objective) {
        unanswered.put(round, objective);
    }

    /** False for an answer that is no newer than the last one. */
    boolean receive(Message message) {
        silentTimeouts = 0;
        Objective objective = unanswered.get(message.round());
        if (objective == null) {
            return false;
        }
        unanswered.headMap(message.round(), true).clear();
        latest = new Answer(
                message.round(),
                objective,
                message.payload().get(Field.SHARED),
                message.payload().number(Field.DUAL_VALUE));
        fresh = true;
        return true;
    }

    /** Counts a timeout, and returns how many have passed since the zone was last heard. */
    int timeOut() {
        return ++silentTimeouts;
    }

    /** 0 before the first answer. */
    int lastAnsweredRound() {
        return latest == null ? 0 : latest.round();
    }

    Answer latest() {
        return requireNonNull(latest);
    }

    /** Whether an answer has come in since the last round closed. */
    boolean isFresh() {
        return fresh;
    }

    void markUsed() {
        fresh = false;
    }
}
