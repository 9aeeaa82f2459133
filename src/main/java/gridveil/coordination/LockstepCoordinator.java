package gridveil.coordination;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks every zone in every round, and steps as soon as all have answered. At a timeout, sync mode asks the silent
 * ones again until its retries are spent, and deadline mode closes the round with what it has.
 */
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
        return book.timeOut(missing())
                .orElseGet(() -> settings.mode() == CoordinationSettings.Mode.DEADLINE ? close(canReuse()) : retry());
    }

    private Reaction retry() {
        return retries++ < settings.retries() ? ask(missing(), null) : close(false);
    }

    /** Every zone must have an answer to reuse, and a step on old news alone would be a guess. */
    private boolean canReuse() {
        return settings.missing() == CoordinationSettings.Missing.REUSE_LAST
                && book.zonesWhere(zone -> zone.lastAnsweredRound() == 0).isEmpty()
                && !book.zonesWhere(Correspondence::isFresh).isEmpty();
    }

    private List<Integer> missing() {
        return book.zonesWhere(zone -> zone.lastAnsweredRound() < book.round());
    }

    private Reaction close(boolean withStep) {
        retries = 0;
        return book.close(withStep, closed -> ask(book.allZones(), closed));
    }

    private Reaction ask(List<Integer> zones, @Nullable ClosedRound closed) {
        return new Reaction(book.ask(zones), List.of(new Reaction.Timer(0, settings.timeoutNanos())), closed, null);
    }
}
