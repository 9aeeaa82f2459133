package gridveil.adversary;

import gridveil.spi.Link;
import gridveil.spi.PublicView;
import gridveil.spi.attack.SeenRound;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pieces one zone's rounds together from single messages. */
public sealed interface RoundMatcher permits StarMatcher, PeerMatcher, StarNeighbourMatcher {
    /** Where it taps no link from the zone, some algorithms give the answers away on the links of its neighbours. */
    static RoundMatcher of(int zone, PublicView view, Set<Link> taps) {
        Set<Link> inferred = inferred(zone, view, taps);
        return switch (view.topology()) {
            case STAR -> inferred.isEmpty() ? new StarMatcher(zone, view) : new StarNeighbourMatcher(zone, view);
            case PEERS -> new PeerMatcher(zone, view, inferred);
        };
    }

    /** The links from the zone that are not tapped, but whose answers follow from the centres on links that are. */
    static Set<Link> inferred(int zone, PublicView view, Set<Link> taps) {
        List<Integer> neighbours = view.layout().neighbours(zone);
        boolean allOnStar = !neighbours.isEmpty()
                && neighbours.stream()
                        .allMatch(other -> taps.contains(Link.up(other)) && taps.contains(Link.down(other)));
        Stream<Link> outward = allOnStar
                ? Stream.of(Link.up(zone))
                : neighbours.stream()
                        .filter(other -> taps.contains(Link.between(other, zone)))
                        .map(other -> Link.between(zone, other));
        return outward.filter(link -> view.centreIsMeanOfAnswers() && !taps.contains(link))
                .collect(Collectors.toSet());
    }

    /** Returns the zone's latest answer with its objective, if this intercept bears on it. Rounds never go back. */
    Optional<SeenRound> add(Intercept intercept);
}
