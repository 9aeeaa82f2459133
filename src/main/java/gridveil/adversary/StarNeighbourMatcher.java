package gridveil.adversary;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import gridveil.spi.Field;
import gridveil.spi.Link;
import gridveil.spi.Message;
import gridveil.spi.Payload;
import gridveil.spi.PublicView;
import gridveil.spi.SharedLayout;
import gridveil.spi.attack.SeenRound;
import gridveil.spi.defence.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Works a zone's answers out from its neighbours' own messages on a star: where the next centre z is the mean of both
 * sides, the other side answered 2z - y. That is wrong after a step on stale answers, which a listener cannot always tell.
 */
final class StarNeighbourMatcher implements RoundMatcher {
    private final int zone;
    private final PublicView view;
    private final List<Integer> neighbours;
    private final StarMatcher requests;
    private final NavigableMap<Integer, Map<Link, Vector>> heardByRound = new TreeMap<>();
    private Map<Link, Vector> lastHeard = Map.of();
    private int lastWorkedOut;

    StarNeighbourMatcher(int zone, PublicView view) {
        this.zone = zone;
        this.view = view;
        neighbours = view.layout().neighbours(zone);
        requests = new StarMatcher(zone, view);
    }

    @Override
    public Optional<SeenRound> add(Intercept intercept) {
        Message message = intercept.message();
        boolean isAnswer = message.from().isZone();
        // A request's centre is the outcome of the round before.
        int round = isAnswer ? message.round() : message.round() - 1;
        requests.add(intercept);
        Vector values = message.payload()
                .find(isAnswer ? Field.SHARED : Field.CONSENSUS)
                .orElse(null);
        if (values == null || !Form.isSound(message, view) || round <= lastWorkedOut) {
            return Optional.empty();
        }
        Map<Link, Vector> heard = heardByRound.computeIfAbsent(round, first -> new HashMap<>());
        heard.put(message.link(), values);
        if (!neighbours.stream()
                .allMatch(other -> heard.containsKey(Link.up(other)) && heard.containsKey(Link.down(other)))) {
            return Optional.empty();
        }
        lastWorkedOut = round;
        heardByRound.headMap(round, true).clear();
        boolean unmoved = neighbours.stream()
                .map(Link::down)
                .allMatch(link -> Objects.equals(heard.get(link), lastHeard.get(link)));
        lastHeard = heard;
        if (unmoved || view.droppedRounds().contains(round)) {
            return Optional.empty();
        }
        SharedLayout layout = view.layout();
        Vector implied = layout.join(other -> neighbours.contains(other)
                ? requireNonNull(heard.get(Link.down(other))).times(2).minus(requireNonNull(heard.get(Link.up(other))))
                : Vector.zeros(layout.quantities(other).size()));
        Payload answer = Payload.EMPTY.with(Field.SHARED, layout.part(layout.swapSides(implied), zone));
        return requests.add(new Intercept(new Message(Link.up(zone), round, answer), null));
    }
}
