package gridveil.coordination;

import static java.util.Objects.requireNonNull;

import gridveil.opf.Terms;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The aggregator's record of one zone. Late, repeated and reordered answers are told apart by round number. */
final class ZoneState {
    private final NavigableMap<Integer, Terms> unanswered = new TreeMap<>();
    private @Nullable Exchange latest;
    private boolean fresh;
    private int silentTimeouts;

    Message.Request ask(int round, Terms terms) {
        unanswered.put(round, terms);
        return new Message.Request(round, terms);
    }

    /** False for an answer that is no newer than the last one. */
    boolean receive(Message.Answer answer) {
        silentTimeouts = 0;
        Terms terms = unanswered.get(answer.round());
        if (terms == null) {
            return false;
        }
        unanswered.headMap(answer.round(), true).clear();
        latest = new Exchange(terms, answer);
        fresh = true;
        return true;
    }

    /** Counts a timeout, and returns how many have passed since the zone was last heard. */
    int timeOut() {
        return ++silentTimeouts;
    }

    /** 0 before the first answer. */
    int lastAnsweredRound() {
        return latest == null ? 0 : latest.answer().round();
    }

    Exchange latest() {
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
