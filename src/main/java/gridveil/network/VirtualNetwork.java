package gridveil.network;

import static java.util.Objects.requireNonNull;

import gridveil.base.RandomStreams;
import gridveil.coordination.Message;
import gridveil.grid.Partition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Links, zones' machines and timers on one virtual clock. It says what happens next; the caller makes it happen. */
public final class VirtualNetwork {
    private static final int AGGREGATOR = -1;

    /** Timers go last, so that an answer which arrives on the very deadline counts. */
    private static final int TIMERS = Integer.MAX_VALUE;

    private final EventQueue<Event> events = new EventQueue<>();
    private final Map<Link, Channel> channels = new HashMap<>();
    private final List<Host> hosts = new ArrayList<>();
    private final Map<Integer, EventQueue.Ticket> timers = new HashMap<>();
    private long transmissions;

    public VirtualNetwork(List<ZoneConditions> zones, RandomStreams random) {
        for (int zone = 0; zone < zones.size(); zone++) {
            ZoneConditions conditions = zones.get(zone);
            String name = Partition.zoneName(zone);
            hosts.add(new Host(conditions, round -> random.stream(RandomStreams.Purpose.COMPUTE, name, round)));
        }
        Link.all(zones.size()).forEach(link -> channels.put(link, new Channel(link, zones.get(link.zone()), random)));
    }

    public long nowNanos() {
        return events.now();
    }

    /** Puts a message on the zone's link in the message's direction, and returns what the trace gains by it. */
    public List<Transmission> send(int zone, Message message) {
        Channel channel = requireNonNull(channels.get(Link.carrying(zone, message)));
        List<Transmission> passages = channel.carry(transmissions + 1, message, events);
        transmissions += passages.size();
        passages.stream()
                .filter(Transmission::delivered)
                .forEach(passage -> scheduleArrival(zone, passage.arrivalNanos(), passage.received()));
        return passages;
    }

    public void setTimer(int timer, long afterNanos) {
        EventQueue.Ticket earlier =
                timers.put(timer, events.schedule(events.after(afterNanos), TIMERS, new Event.Timeout(timer)));
        if (earlier != null) {
            events.cancel(earlier);
        }
    }

    /** Moves the clock to the next event. A request is returned only when its zone starts to work on it. */
    public Event next() {
        while (true) {
            Event event = events.next();
            if (event instanceof Event.RequestArrives arrival && !start(arrival)) {
                continue;
            }
            if (event instanceof Event.ZoneDue due) {
                hosts.get(due.zone()).finish().ifPresent(waited -> scheduleArrival(due.zone(), events.now(), waited));
            }
            return event;
        }
    }

    private boolean start(Event.RequestArrives arrival) {
        OptionalLong due = hosts.get(arrival.zone()).start(arrival.request(), events);
        due.ifPresent(nanos -> events.schedule(nanos, arrival.zone(), new Event.ZoneDue(arrival.zone())));
        return due.isPresent();
    }

    private void scheduleArrival(int zone, long nanos, Message message) {
        if (message instanceof Message.Request request) {
            events.schedule(nanos, AGGREGATOR, new Event.RequestArrives(zone, request));
        } else if (message instanceof Message.Answer answer) {
            events.schedule(nanos, zone, new Event.AnswerArrives(zone, answer));
        }
    }
}
