package gridveil.attack;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import gridveil.coordination.SharedLayout;
import gridveil.opf.Terms;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Pairs one zone's answers with the terms that they answer, by round number. A request that was missed is pieced
 * together from those to its neighbours, whose prices are the opposite of its own.
 */
final class RoundMatcher {
    private final int zone;
    private final SharedLayout layout;
    private final NavigableMap<Integer, Map<Integer, Terms>> termsByRoundAndZone = new TreeMap<>();
    private @Nullable Intercept lastAnswer;

    RoundMatcher(int zone, SharedLayout layout) {
        this.zone = zone;
        this.layout = layout;
    }

    /** Returns the zone's latest answer with its terms, if this intercept bears on it. Rounds never go back. */
    Optional<Intercept> add(Intercept intercept) {
        if (lastAnswer != null && intercept.round() < lastAnswer.round()) {
            return Optional.empty();
        }
        if (intercept.terms() != null) {
            termsByRoundAndZone
                    .computeIfAbsent(intercept.round(), round -> new HashMap<>())
                    .put(intercept.zone(), intercept.terms());
        } else if (intercept.zone() == zone) {
            lastAnswer = intercept;
            termsByRoundAndZone.headMap(intercept.round(), false).clear();
        }
        return Optional.ofNullable(lastAnswer)
                .filter(answer -> answer.round() == intercept.round())
                .map(answer -> answer.withTerms(termsOf(answer.round())));
    }

    private @Nullable Terms termsOf(int round) {
        Map<Integer, Terms> heard = termsByRoundAndZone.getOrDefault(round, Map.of());
        if (heard.isEmpty() || heard.containsKey(zone) || !heard.keySet().containsAll(layout.neighbours(zone))) {
            return heard.get(zone);
        }
        boolean admm = heard.values().stream().anyMatch(terms -> terms.consensus() != null);
        // Subtracting from zero, unlike negating, gives no -0.
        Vector opposite = mirrored(heard, Terms::prices);
        return new Terms(
                Vector.zeros(opposite.size()).minus(opposite),
                admm ? mirrored(heard, terms -> requireNonNull(terms.consensus())) : null);
    }

    private Vector mirrored(Map<Integer, Terms> heard, Function<Terms, Vector> field) {
        Vector all = layout.join(other -> heard.containsKey(other)
                ? field.apply(heard.get(other))
                : Vector.zeros(layout.quantities(other).size()));
        return layout.part(layout.swapSides(all), zone);
    }
}
