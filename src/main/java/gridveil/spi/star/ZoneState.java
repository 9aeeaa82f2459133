package gridveil.spi.star;

import static java.util.Objects.requireNonNull;

import gridveil.spi.Answer;
import gridveil.spi.Context;
import gridveil.spi.Message;
import gridveil.spi.Objective;
import gridveil.spi.defence.Screening;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The aggregator's record of one zone. Late, repeated and reordered answers are told apart by round number. */
final class ZoneState {
    private final NavigableMap<Integer, Objective> unanswered = new TreeMap<>();
    private final Screening screening;
    private @Nullable Answer latest;
    private boolean fresh;
    private int silentTimeouts;

    ZoneState(Screening screening) {
        this.screening = screening;
    }

    void asked(int round, Objective objective) {
        unanswered.put(round, objective);
    }

    /** False for an answer that is no newer than the last one, and for one that is discarded, which is as if lost. */
    boolean receive(Message message, Context context) {
        Objective objective = unanswered.get(message.round());
        if (objective == null) {
            silentTimeouts = 0;
            return false;
        }
        Answer answer = Answer.read(message, objective);
        if (!screening.admits(answer, context)) {
            return false;
        }
        silentTimeouts = 0;
        unanswered.headMap(message.round(), true).clear();
        latest = answer;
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
