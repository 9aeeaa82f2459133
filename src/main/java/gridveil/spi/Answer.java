package gridveil.spi;

import gridveil.base.Vector;
import java.util.OptionalDouble;

/**
 * A zone's optimum of one objective, fit to send.
 *
 * @param shared the shared quantities, with the privacy mechanism's noise
 * @param dualValue without noise, and only where the algorithm says that it sends it
 */
public record Answer(int round, Objective objective, Vector shared, OptionalDouble dualValue) {
    /** The answer in a message, to an objective that the receiver knows or has read. */
    public static Answer read(Message message, Objective objective) {
        return new Answer(
                message.round(),
                objective,
                message.payload().get(Field.SHARED),
                message.payload().number(Field.DUAL_VALUE));
    }

    /** Adds the dual value, if this answer has one. */
    public Payload addDualValueTo(Payload payload) {
        return dualValue.isPresent() ? payload.with(Field.DUAL_VALUE, dualValue.getAsDouble()) : payload;
    }
}
