package gridveil.coordination;

import gridveil.base.Vector;
import gridveil.opf.Terms;
import java.util.OptionalDouble;

/** All that crosses the wire. Vectors are in the order of the zone's shared quantities. */
public sealed interface Message {
    int round();

    /** From the aggregator to a zone. */
    record Request(int round, Terms terms) implements Message {}

    /**
     * From a zone to the aggregator.
     *
     * @param shared the noisy supergradient
     * @param dualValue without noise, and only where the step rule needs it
     */
    record Answer(int round, Vector shared, OptionalDouble dualValue) implements Message {}
}
