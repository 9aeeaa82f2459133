package gridveil.coordination;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Steps whenever a quorum of new answers is in and no answer is too old, and sends new terms to those who answered.
 * Each zone has a timer of its own, numbered as the zone is.
 */
final class AsyncCoordinator implements Coordinator {
    private final CoordinationSettings settings;
    private final RoundBook book;

    /** The zones that have answered and not been asked again. */
    private final Set<Integer> idle = new TreeSet<>();

    AsyncCoordinator(CoordinationSettings settings, RoundBook book) {
        this.settings = settings;
        this.book = book;
    }

    @Override
    public Reaction start() {
        return ask(book.allZones(), null);
    }

    @Override
    public Reaction onAnswer(int zone, Message.Answer answer) {
        if (!book.zone(zone).receive(answer)) {
            return Reaction.NONE;
        }
        if (isTooOld(book.zone(zone))) {
            // No step can come until this zone answers again, so it cannot wait for one to be asked.
            return ask(List.of(zone), null);
        }
        idle.add(zone);
        if (idle.size() < settings.quorum() || !book.zonesWhere(this::isTooOld).isEmpty()) {
            return Reaction.NONE;
        }
        return book.close(true, closed -> ask(List.copyOf(idle), closed));
    }

    @Override
    public Reaction onTimeout(int zone) {
        if (idle.contains(zone)) {
            return Reaction.NONE;
        }
        // The zone may be unable to solve a trial, and other terms need a round of their own.
        return book.timeOut(List.of(zone))
                .orElseGet(() -> book.canRetreat()
                        ? book.close(false, closed -> ask(book.allZones(), closed))
                        : ask(List.of(zone), null));
    }

    private boolean isTooOld(Correspondence zone) {
        return zone.lastAnsweredRound() == 0 || book.round() - zone.lastAnsweredRound() > settings.maxStaleness();
    }

    private Reaction ask(List<Integer> zones, @Nullable ClosedRound closed) {
        zones.forEach(idle::remove);
        List<Reaction.Timer> timers = zones.stream()
                .map(zone -> new Reaction.Timer(zone, settings.timeoutNanos()))
                .toList();
        return new Reaction(book.ask(zones), timers, closed, null);
    }
}
