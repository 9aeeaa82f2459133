package gridveil.attack;

import gridveil.coordination.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One adversary's reasoning. Its estimates depend on the intercepts in their order, not on how they are batched. */
public final class Eavesdropper {
    private final Map<Integer, List<Windows>> windowsOfZone = new TreeMap<>();

    public Eavesdropper(AdversarySettings settings, List<Knowledge> knowledge) {
        for (Knowledge ofZone : knowledge) {
            Estimator estimator = new FitEstimator(ofZone, settings.gamma());
            windowsOfZone.put(
                    ofZone.zone(),
                    settings.windows().stream()
                            .map(length -> new Windows(length, 1, ofZone, estimator))
                            .toList());
        }
    }

    /** Returns the estimates of the windows that these intercepts show to be over. */
    public List<Estimate> hear(List<Intercept> intercepts) {
        List<Estimate> estimates = new ArrayList<>();
        for (Intercept intercept : intercepts) {
            if (intercept.message() instanceof Message.Answer answer && intercept.local() != null) {
                Observation observation = new Observation(answer.round(), answer.shared(), intercept.local());
                windowsOfZone
                        .getOrDefault(intercept.zone(), List.of())
                        .forEach(windows -> windows.add(observation, estimates));
            }
        }
        return estimates;
    }

    /** Returns the last estimates. A window that the run's end cuts short is no trial. */
    public List<Estimate> finish(int lastRound) {
        List<Estimate> estimates = new ArrayList<>();
        windowsOfZone.values().forEach(ofZone -> ofZone.forEach(windows -> windows.closeThrough(lastRound, estimates)));
        return estimates;
    }
}
