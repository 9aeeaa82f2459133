package gridveil.scoring;

import gridveil.adversary.Intercept;
import gridveil.base.Vector;
import gridveil.network.Transmission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message as its sender handed it to the network.
 *
 * @param transmissions what became of it
 * @param local for an answer, the zone's noise-free interior solution
 */
public record Traffic(
        List<Transmission> transmissions, @Nullable Vector local) {
    public Traffic {
        transmissions = List.copyOf(transmissions);
    }

    public Transmission original() {
        return transmissions.get(0);
    }

    /** What a tap on the link would get: the message as sent, whatever became of it. */
    public Intercept intercept() {
        return new Intercept(original().message(), local);
    }
}
