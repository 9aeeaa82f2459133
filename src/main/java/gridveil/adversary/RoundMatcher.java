package gridveil.adversary;

import gridveil.spi.PublicView;
import gridveil.spi.attack.SeenRound;
import java.util.Optional;

/** Pieces one zone's rounds together from single messages. */
sealed interface RoundMatcher permits StarMatcher, PeerMatcher {
    static RoundMatcher of(int zone, PublicView view) {
        return switch (view.topology()) {
            case STAR -> new StarMatcher(zone, view);
            case PEERS -> new PeerMatcher(zone, view);
        };
    }

    /** Returns the zone's latest answer with its objective, if this intercept bears on it. Rounds never go back. */
    Optional<SeenRound> add(Intercept intercept);
}
