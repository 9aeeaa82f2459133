package gridveil.attack;

import java.util.List;

/**
 * One adversary of a scenario.
 *
 * @param windows the numbers of consecutive rounds that it makes one estimate from
 * @param gamma the weight Γ of problem (6)
 * @param successPercent an estimate with at most this error counts as a success
 */
public record AdversarySettings(
        String name,
        List<Integer> targetBuses,
        Attack attack,
        List<Integer> windows,
        double gamma,
        double successPercent) {
    public enum Attack {
        FIT
    }

    public AdversarySettings {
        targetBuses = List.copyOf(targetBuses);
        windows = List.copyOf(windows);
    }
}
