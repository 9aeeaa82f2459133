package gridveil.coordination;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks every zone in every round, asks again at each timeout, and drops the round after the last retry. */
final class LockstepCoordinator implements Coordinator {
    private final CoordinationSettings settings;
    private final RoundBook book;
    private int retries;

    LockstepCoordinator(CoordinationSettings settings, RoundBook book) {
        this.settings = settings;
        this.book = book;
    }

    @Override
    public Reaction start() {
        return ask(book.allZones(), null);
    }

    @Override
    public Reaction onAnswer(int zone, Message.Answer answer) {
        return book.zone(zone).receive(answer) && missing().isEmpty() ? close(true) : Reaction.NONE;
    }

    @Override
    public Reaction onTimeout(int timer) {
        List<Integer> missing = missing();
        Optional<Ending> stall = book.timeOut(missing);
        if (stall.isPresent()) {
            return Reaction.end(null, stall.get());
        }
        return retries++ < settings.retries() ? ask(missing, null) : close(false);
    }

    private List<Integer> missing() {
        return book.zonesWhere(zone -> zone.lastAnsweredRound() < book.round());
    }

    private Reaction close(boolean withStep) {
        retries = 0;
        ClosedRound closed = book.close(withStep);
        return book.ending().map(ending -> Reaction.end(closed, ending)).orElseGet(() -> ask(book.allZones(), closed));
    }

    private Reaction ask(List<Integer> zones, @Nullable ClosedRound closed) {
        return new Reaction(book.ask(zones), List.of(new Reaction.Timer(0, settings.timeoutNanos())), closed, null);
    }
}
