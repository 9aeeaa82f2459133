package gridveil.network;

import gridveil.base.Draws;
import gridveil.base.RandomStreams;
import gridveil.spi.Message;
import gridveil.spi.Payload;
import gridveil.spi.link.LinkEffect;
import java.util.List;
import java.util.Optional;

/**
 * Draws what happens to each message on one link. Every effect has a stream of its own, named by the message's number
 * on the link, so turning one effect on shifts no other.
 */
final class Channel {
    private final NetworkConditions.OfLink conditions;
    private final List<Interval> receiverCrashes;
    private final List<LinkEffect> effects;
    private final List<Interceptor> interceptors;
    private final RandomStreams random;
    private final String name;
    private long sent;

    private record Passage(RandomStreams random, String owner, long number, boolean isCopy)
            implements LinkEffect.Passage {
        @Override
        public Draws draws(String name) {
            return random.stream(name, owner, number);
        }
    }

    Channel(
            NetworkConditions.OfLink conditions,
            List<Interval> receiverCrashes,
            List<Interceptor> interceptors,
            RandomStreams random) {
        this.interceptors = interceptors;
        this.conditions = conditions;
        this.receiverCrashes = receiverCrashes;
        this.random = random;
        effects = conditions.effects().stream().map(LinkEffect::forNewLink).toList();
        name = conditions.link().name();
    }

    /** The message's passage, and that of its copy if the link makes one. A copy has its own draws of delay and loss. */
    List<Transmission> carry(long firstId, Message message, EventQueue<?> clock) {
        Passage first = new Passage(random, name, ++sent, false);
        Optional<Message> forwarded = Optional.of(message);
        for (Interceptor interceptor : interceptors) {
            forwarded = forwarded.flatMap(passing -> interceptor.pass(passing, sent));
        }
        Transmission original = pass(firstId, message, forwarded, first, clock);
        boolean copied = false;
        for (LinkEffect effect : effects) {
            copied |= effect.copies(first);
        }
        return copied
                ? List.of(
                        original,
                        pass(firstId + 1, message, forwarded, new Passage(random, name + "/copy", sent, true), clock))
                : List.of(original);
    }

    private Transmission pass(
            long id, Message message, Optional<Message> forwarded, Passage passage, EventQueue<?> clock) {
        long arrival = clock.after(
                conditions.delay().nanos(n -> random.stream(RandomStreams.Purpose.DELAY, passage.owner(), n), sent));
        boolean lost = false;
        Message received = forwarded.orElse(message);
        boolean falsified = !received.equals(message);
        for (LinkEffect effect : effects) {
            lost |= effect.loses(passage);
            Payload altered = effect.alter(received.payload(), passage);
            if (!altered.equals(received.payload())) {
                falsified |= effect.falsifies();
                received = received.with(altered);
            }
        }
        Transmission.Fate fate = forwarded.isEmpty() ? Transmission.Fate.JAMMED : fate(lost, clock.now(), arrival);
        return new Transmission(id, message, received, clock.now(), arrival, fate, passage.isCopy(), falsified);
    }

    private Transmission.Fate fate(boolean lost, long now, long arrival) {
        if (Interval.anyTouches(conditions.outages(), now, arrival)) {
            return Transmission.Fate.OUTAGE;
        }
        if (lost) {
            return Transmission.Fate.LOST;
        }
        return Interval.anyTouches(receiverCrashes, arrival, arrival)
                ? Transmission.Fate.CRASHED
                : Transmission.Fate.DELIVERED;
    }
}
