package gridveil.coordination;

import gridveil.opf.Terms;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A zone's side of the protocol. It repeats its last answer for the same round or the same terms, since fresh noise
 * would let a listener average, and it ignores older rounds. Where its solve fails, it is silent.
 */
public final class Responder {
    private final BiFunction<Integer, Terms, Optional<Release>> mechanism;
    private final boolean sendsDualValues;
    private @Nullable Memory last;

    /** What a request leads to. */
    public sealed interface Reply {}

    public enum Silence implements Reply {
        /** The round is an old one, or the solve has failed before. */
        IGNORED,
        SOLVE_FAILED
    }

    /**
     * An answer, and what the simulator alone may know of it.
     *
     * @param repeated whether this release had been sent before
     */
    public record Response(Message.Answer answer, Release release, boolean repeated) implements Reply {}

    private record Memory(Message.Request request, Optional<Release> release) {}

    public Responder(BiFunction<Integer, Terms, Optional<Release>> mechanism, boolean sendsDualValues) {
        this.mechanism = mechanism;
        this.sendsDualValues = sendsDualValues;
    }

    public Reply respond(Message.Request request) {
        if (last != null && request.round() < last.request().round()) {
            return Silence.IGNORED;
        }
        Memory kept = last != null
                        && (request.round() == last.request().round()
                                || request.terms().equals(last.request().terms()))
                ? last
                : null;
        last = new Memory(request, kept != null ? kept.release() : mechanism.apply(request.round(), request.terms()));
        Release release = last.release().orElse(null);
        if (release == null) {
            return kept != null ? Silence.IGNORED : Silence.SOLVE_FAILED;
        }
        OptionalDouble value =
                sendsDualValues ? OptionalDouble.of(release.exact().value()) : OptionalDouble.empty();
        return new Response(new Message.Answer(request.round(), release.shared(), value), release, kept != null);
    }
}
