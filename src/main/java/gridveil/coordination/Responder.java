package gridveil.coordination;

import gridveil.privacy.OutputMechanism;
import gridveil.privacy.Release;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A zone's side of the protocol. It repeats its last answer for the same round or the same terms, since fresh noise
 * would let a listener average, and it ignores older rounds.
 */
public final class Responder {
    private final OutputMechanism mechanism;
    private final boolean sendsDualValues;
    private @Nullable Memory last;

    /**
     * An answer, and what the simulator alone may know of it.
     *
     * @param repeated whether this release had been sent before
     */
    public record Response(Message.Answer answer, Release release, boolean repeated) {}

    private record Memory(Message.Request request, Release release) {}

    public Responder(OutputMechanism mechanism, boolean sendsDualValues) {
        this.mechanism = mechanism;
        this.sendsDualValues = sendsDualValues;
    }

    public Optional<Response> respond(Message.Request request) {
        if (last != null && request.round() < last.request().round()) {
            return Optional.empty();
        }
        Release kept = last != null
                        && (request.round() == last.request().round()
                                || request.terms().equals(last.request().terms()))
                ? last.release()
                : null;
        Release release = kept != null ? kept : mechanism.release(request.round(), request.terms());
        last = new Memory(request, release);
        OptionalDouble value =
                sendsDualValues ? OptionalDouble.of(release.exact().value()) : OptionalDouble.empty();
        return Optional.of(
                new Response(new Message.Answer(request.round(), release.shared(), value), release, kept != null));
    }
}
