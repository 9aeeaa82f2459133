package gridveil.adversary;

import gridveil.base.NumberRanges;
import gridveil.spi.Link;
import gridveil.spi.action.Action;
import java.util.Set;

/** An adversary that acts, in these rounds, on what it controls. */
public sealed interface ActiveAdversary {
    String name();

    String actionName();

    NumberRanges rounds();

    /** Whether it sends or alters what travels on this link. */
    boolean actsOn(Link link);

    record InZone(String name, String actionName, NumberRanges rounds, int zone, Action.OfZone action)
            implements ActiveAdversary {
        @Override
        public boolean actsOn(Link link) {
            return link.from().zone() == zone;
        }
    }

    record OnLink(String name, String actionName, NumberRanges rounds, Link link, Action.OfLink action)
            implements ActiveAdversary {
        @Override
        public boolean actsOn(Link other) {
            return link.equals(other);
        }
    }

    /** {@code listener} says what it knows and is after, and {@code targetZones} hold those buses. */
    record AtAggregator(
            String name,
            String actionName,
            NumberRanges rounds,
            AdversarySettings listener,
            Set<Integer> targetZones,
            Action.OfAggregator action)
            implements ActiveAdversary {
        @Override
        public boolean actsOn(Link link) {
            return !link.from().isZone() && targetZones.contains(link.to().zone());
        }
    }
}
