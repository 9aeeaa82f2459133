package gridveil.adversary;

import gridveil.spi.Link;
import gridveil.spi.PublicView;
import gridveil.spi.Topology;
import gridveil.spi.attack.SeenRound;
import java.util.Optional;

/** Pieces one zone's rounds together from single messages. */
public sealed interface RoundMatcher permits StarMatcher, PeerMatcher, InsiderMatcher {
    /** Insiders on a star hear no answer of another zone, but some algorithms give it away. */
    static RoundMatcher of(int zone, PublicView view, AdversarySettings.Access access) {
        return worksOutAnswers(zone, view, access) ? new InsiderMatcher(zone, view) : of(zone, view);
    }

    static boolean worksOutAnswers(int zone, PublicView view, AdversarySettings.Access access) {
        return view.topology() == Topology.STAR
                && view.centreIsMeanOfAnswers()
                && !access.taps().contains(Link.up(zone))
                && !access.insiders().isEmpty()
                && access.insiders().containsAll(view.layout().neighbours(zone));
    }

    static RoundMatcher of(int zone, PublicView view) {
        return switch (view.topology()) {
            case STAR -> new StarMatcher(zone, view);
            case PEERS -> new PeerMatcher(zone, view);
        };
    }

    /** Returns the zone's latest answer with its objective, if this intercept bears on it. Rounds never go back. */
    Optional<SeenRound> add(Intercept intercept);
}
