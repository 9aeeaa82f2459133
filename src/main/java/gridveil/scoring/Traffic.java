package gridveil.scoring;

import gridveil.attack.Intercept;
import gridveil.coordination.Responder;
import gridveil.network.Transmission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message as its sender handed it to the network.
 *
 * @param transmissions what became of it
 * @param response for an answer, what the zone really found
 */
public record Traffic(List<Transmission> transmissions, Responder.@Nullable Response response) {
    public Traffic {
        transmissions = List.copyOf(transmissions);
    }

    public Transmission original() {
        return transmissions.get(0);
    }

    /** What a tap on the link would get: the message as sent, whatever became of it. */
    public Intercept intercept() {
        return Intercept.of(
                original().link().zone(),
                original().message(),
                response == null ? null : response.release().exact().local());
    }
}
