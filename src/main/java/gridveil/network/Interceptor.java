package gridveil.network;

import gridveil.base.Draws;
import gridveil.base.NumberRanges;
import gridveil.spi.Link;
import gridveil.spi.Message;
import gridveil.spi.action.Action;
import java.util.Optional;
import java.util.function.LongFunction;

/** An adversary at work on one link. */
public record Interceptor(Link link, NumberRanges rounds, Action.OfLink.Tamperer tamperer, LongFunction<Draws> random) {
    /** What travels on of the link's n-th message; empty for nothing. */
    Optional<Message> pass(Message message, long n) {
        Optional<Message> passed =
                rounds.contains(message.round()) ? tamperer.pass(message, random.apply(n)) : Optional.of(message);
        tamperer.note(message);
        // It can reach no other link.
        return passed.map(other -> new Message(link, other.round(), other.payload()));
    }
}
