package gridveil.network;

import gridveil.base.RandomStreams;
import gridveil.coordination.Message;

/** Draws what happens to each message on one link. Streams are named by the message's number on that link. */
final class Channel {
    private final Link link;
    private final LinkSettings settings;
    private final RandomStreams random;
    private long sent;

    Channel(Link link, LinkSettings settings, RandomStreams random) {
        this.link = link;
        this.settings = settings;
        this.random = random;
    }

    Transmission carry(long id, Message message, Timeline<?> clock) {
        sent++;
        boolean lost = settings.loss() > 0
                && random.stream(RandomStreams.Purpose.LOSS, link.name(), sent).chance(settings.loss());
        return new Transmission(
                id,
                link,
                message,
                clock.now(),
                clock.after(settings.delayNanos()),
                lost ? Transmission.Fate.LOST : Transmission.Fate.DELIVERED);
    }
}
