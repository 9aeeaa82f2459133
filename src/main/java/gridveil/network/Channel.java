package gridveil.network;

import gridveil.base.Draws;
import gridveil.base.RandomStreams;
import gridveil.base.RandomStreams.Purpose;
import gridveil.base.Vector;
import gridveil.coordination.Message;
import java.util.List;

/**
 * Draws what happens to each message on one link. Every effect has a stream of its own, named by the message's
 * number on the link, so turning one effect on shifts no other.
 */
final class Channel {
    private final Link link;
    private final LinkSettings settings;
    private final ZoneConditions zone;
    private final RandomStreams random;
    private long sent;
    private boolean inBurst;

    Channel(Link link, ZoneConditions zone, RandomStreams random) {
        this.link = link;
        this.zone = zone;
        this.random = random;
        settings = link.direction() == Link.Direction.UP ? zone.up() : zone.down();
    }

    /** The message's passage, and that of its copy if the link makes one. A copy has its own draws of delay and loss. */
    List<Transmission> carry(long firstId, Message message, EventQueue<?> clock) {
        sent++;
        LinkSettings.Burst burst = settings.burst();
        inBurst ^= chance(Purpose.BURST, link.name(), inBurst ? burst.leave() : burst.enter());
        Transmission original = passage(firstId, message, clock, false);
        return chance(Purpose.DUPLICATE, link.name(), settings.duplicate())
                ? List.of(original, passage(firstId + 1, message, clock, true))
                : List.of(original);
    }

    private Transmission passage(long id, Message message, EventQueue<?> clock, boolean duplicate) {
        String owner = duplicate ? link.name() + "/copy" : link.name();
        long arrival = clock.after(settings.delay().nanos(n -> random.stream(Purpose.DELAY, owner, n), sent));
        Message received = message instanceof Message.Answer answer ? corrupted(answer, owner) : message;
        return new Transmission(
                id, link, message, received, clock.now(), arrival, fate(owner, clock.now(), arrival), duplicate);
    }

    private Transmission.Fate fate(String owner, long now, long arrival) {
        if (zone.outages().stream().anyMatch(outage -> outage.touches(now, arrival))) {
            return Transmission.Fate.OUTAGE;
        }
        if (chance(Purpose.LOSS, owner, settings.loss())
                || (inBurst
                        && chance(Purpose.BURST_LOSS, owner, settings.burst().loss()))) {
            return Transmission.Fate.LOST;
        }
        boolean findsZoneDown = link.direction() == Link.Direction.DOWN
                && zone.crashes().stream().anyMatch(crash -> crash.touches(arrival, arrival));
        return findsZoneDown ? Transmission.Fate.CRASHED : Transmission.Fate.DELIVERED;
    }

    private Message.Answer corrupted(Message.Answer answer, String owner) {
        double[] shared = answer.shared().toArray();
        if (settings.noise() > 0) {
            Draws noise = random.stream(Purpose.LINK_NOISE, owner, sent);
            for (int i = 0; i < shared.length; i++) {
                shared[i] += settings.noise() * noise.normal();
            }
        }
        if (shared.length > 0 && settings.badData().probability() > 0) {
            Draws bad = random.stream(Purpose.BAD_DATA, owner, sent);
            if (bad.chance(settings.badData().probability())) {
                shared[bad.below(shared.length)] +=
                        (bad.chance(0.5) ? 1 : -1) * settings.badData().size();
            }
        }
        return new Message.Answer(answer.round(), Vector.of(shared), answer.dualValue());
    }

    private boolean chance(Purpose purpose, String owner, double probability) {
        return probability > 0 && random.stream(purpose, owner, sent).chance(probability);
    }
}
