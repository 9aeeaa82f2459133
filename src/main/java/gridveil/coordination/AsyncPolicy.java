package gridveil.coordination;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Steps whenever a quorum of new answers is in and no answer is too old, and sends new terms to those who answered.
 * Each zone has a timer of its own, numbered as the zone is.
 */
final class AsyncPolicy implements RoundPolicy {
    private final CoordinationSettings settings;
    private final RoundState state;

    /** The zones that have answered and not been asked again. */
    private final Set<Integer> idle = new TreeSet<>();

    AsyncPolicy(CoordinationSettings settings, RoundState state) {
        this.settings = settings;
        this.state = state;
    }

    @Override
    public Reaction start() {
        return ask(state.allZones(), null);
    }

    @Override
    public Reaction onAnswer(int zone, Message.Answer answer) {
        if (!state.zone(zone).receive(answer)) {
            return Reaction.NONE;
        }
        if (isTooOld(state.zone(zone))) {
            // No step can come until this zone answers again, so it cannot wait for one to be asked.
            return ask(List.of(zone), null);
        }
        idle.add(zone);
        if (idle.size() < settings.quorum() || !state.zonesWhere(this::isTooOld).isEmpty()) {
            return Reaction.NONE;
        }
        return state.close(true, closed -> ask(List.copyOf(idle), closed));
    }

    @Override
    public Reaction onTimeout(int zone) {
        if (idle.contains(zone)) {
            return Reaction.NONE;
        }
        // The zone may be unable to solve a trial, and other terms need a round of their own.
        return state.timeOut(List.of(zone))
                .orElseGet(() -> state.canRetreat()
                        ? state.close(false, closed -> ask(state.allZones(), closed))
                        : ask(List.of(zone), null));
    }

    private boolean isTooOld(ZoneState zone) {
        return zone.lastAnsweredRound() == 0 || state.round() - zone.lastAnsweredRound() > settings.maxStaleness();
    }

    private Reaction ask(List<Integer> zones, @Nullable ClosedRound closed) {
        zones.forEach(idle::remove);
        List<Reaction.Timer> timers = zones.stream()
                .map(zone -> new Reaction.Timer(zone, settings.timeoutNanos()))
                .toList();
        return new Reaction(state.ask(zones), timers, closed, null);
    }
}
