package gridveil.coordination;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks every zone in every round, and steps as soon as all have answered. At a timeout, sync mode asks the silent
 * ones again until its retries are spent, and deadline mode closes the round with what it has.
 */
final class LockstepPolicy implements RoundPolicy {
    private final CoordinationSettings settings;
    private final RoundState state;
    private int retries;

    LockstepPolicy(CoordinationSettings settings, RoundState state) {
        this.settings = settings;
        this.state = state;
    }

    @Override
    public Reaction start() {
        return ask(state.allZones(), null);
    }

    @Override
    public Reaction onAnswer(int zone, Message.Answer answer) {
        return state.zone(zone).receive(answer) && missing().isEmpty() ? close(true) : Reaction.NONE;
    }

    @Override
    public Reaction onTimeout(int timer) {
        return state.timeOut(missing())
                .orElseGet(() -> settings.mode() == CoordinationSettings.Mode.DEADLINE ? close(canReuse()) : retry());
    }

    private Reaction retry() {
        return retries++ < settings.retries() ? ask(missing(), null) : close(false);
    }

    /** Every zone must have an answer to reuse, and a step on old answers alone would be a guess. */
    private boolean canReuse() {
        return settings.missing() == CoordinationSettings.Missing.REUSE_LAST
                && state.zonesWhere(zone -> zone.lastAnsweredRound() == 0).isEmpty()
                && !state.zonesWhere(ZoneState::isFresh).isEmpty();
    }

    private List<Integer> missing() {
        return state.zonesWhere(zone -> zone.lastAnsweredRound() < state.round());
    }

    private Reaction close(boolean withStep) {
        retries = 0;
        return state.close(withStep, closed -> ask(state.allZones(), closed));
    }

    private Reaction ask(List<Integer> zones, @Nullable ClosedRound closed) {
        return new Reaction(state.ask(zones), List.of(new Reaction.Timer(0, settings.timeoutNanos())), closed, null);
    }
}
