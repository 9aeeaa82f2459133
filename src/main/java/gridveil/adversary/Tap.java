package gridveil.adversary;

import gridveil.base.RandomStreams;
import java.util.Optional;

/** Stands between the wire and an adversary, and lets through what its settings allow. The adversary never holds it. */
public record Tap(AdversarySettings.Access access, RandomStreams random) {
    /** {@code id} is the message's place in the trace. Adversaries share the draw, so a higher chance catches a superset. */
    public Optional<Intercept> hear(long id, Intercept whole) {
        boolean caught = access.taps().contains(whole.message().link())
                && access.rounds().contains(whole.message().round())
                && (access.probability() == 1
                        || random.stream(RandomStreams.Purpose.INTERCEPT, "message", id)
                                .chance(access.probability()));
        return caught ? whole.only(access.sees()) : Optional.empty();
    }
}
