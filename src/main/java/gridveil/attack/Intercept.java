package gridveil.attack;

import gridveil.base.Vector;
import gridveil.coordination.Message;
import gridveil.opf.Terms;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one zone in one round. What was not seen is null.
 *
 * @param local the side channel: the zone's noise-free interior solution
 */
public record Intercept(
        int zone,
        int round,
        @Nullable Terms terms,
        @Nullable Vector shared,
        @Nullable Double dualValue,
        @Nullable Vector local) {

    /** All of a message as it was sent. */
    public static Intercept of(int zone, Message message, @Nullable Vector local) {
        if (message instanceof Message.Answer answer) {
            Double value = answer.dualValue().isPresent() ? answer.dualValue().getAsDouble() : null;
            return new Intercept(zone, answer.round(), null, answer.shared(), value, local);
        }
        return new Intercept(zone, message.round(), ((Message.Request) message).terms(), null, null, null);
    }

    Intercept only(Set<Signal> seen) {
        return new Intercept(
                zone,
                round,
                seen.contains(Signal.PRICES) ? terms : null,
                seen.contains(Signal.SUPERGRADIENTS) ? shared : null,
                seen.contains(Signal.DUAL_VALUES) ? dualValue : null,
                seen.contains(Signal.LOCAL_SOLUTIONS) ? local : null);
    }

    Intercept withTerms(@Nullable Terms asked) {
        return new Intercept(zone, round, asked, shared, dualValue, local);
    }

    boolean has(Signal signal) {
        return switch (signal) {
            case PRICES -> terms != null;
            case SUPERGRADIENTS -> shared != null;
            case DUAL_VALUES -> dualValue != null;
            case LOCAL_SOLUTIONS -> local != null;
        };
    }

    /** Whether it is the same answer to the same terms, whatever the round. */
    boolean repeats(@Nullable Intercept earlier) {
        return earlier != null
                && equals(new Intercept(
                        earlier.zone, round, earlier.terms, earlier.shared, earlier.dualValue, earlier.local));
    }
}
