package gridveil.spi.peer;

import gridveil.base.Vector;
import gridveil.spi.Answer;
import gridveil.spi.Border;
import gridveil.spi.Field;
import gridveil.spi.Objective;
import gridveil.spi.Payload;
import gridveil.spi.PublicView;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The part of a zone's answer that belongs to its other neighbours. It travels only when screens are on: a cost is
 * convex in all of a zone's quantities together, so one border alone may well break monotonicity.
 */
final class OtherBorders {
    private static final List<Field> FIELDS = Field.PER_QUANTITY.stream()
            .map(field -> Field.vector("other_" + field.name()))
            .toList();

    /** The border with the receiver, and all the rest as one more. */
    private final List<Border> parts;

    private final boolean sent;

    OtherBorders(int sender, int receiver, PublicView view) {
        Border border = view.layout().border(sender, receiver);
        Set<Integer> inBorder = Set.copyOf(border.entries());
        List<Integer> rest = IntStream.range(0, view.layout().quantities(sender).size())
                .filter(entry -> !inBorder.contains(entry))
                .boxed()
                .toList();
        parts = List.of(border, new Border(sender, receiver, rest));
        sent = !view.defence().screens().isEmpty() && !rest.isEmpty();
    }

    Payload addTo(Payload payload, Answer whole) {
        Objective objective = whole.objective();
        List<Vector> vectors = List.of(objective.prices(), objective.centre(), objective.weights(), whole.shared());
        Payload longer = payload;
        for (int i = 0; sent && i < FIELDS.size(); i++) {
            longer = longer.with(FIELDS.get(i), parts.get(1).part(vectors.get(i)));
        }
        return longer;
    }

    boolean isIn(Payload payload) {
        return !sent
                || FIELDS.stream()
                        .allMatch(field ->
                                payload.has(field, parts.get(1).entries().size()));
    }

    /** The sender's whole answer, if screens are on. */
    Answer complete(Answer atBorder, Payload payload) {
        List<Vector> rest = FIELDS.stream()
                .map(field -> sent
                        ? payload.get(field)
                        : Vector.zeros(parts.get(1).entries().size()))
                .toList();
        return new Answer(
                atBorder.round(),
                Objective.join(
                        parts, List.of(atBorder.objective(), new Objective(rest.get(0), rest.get(2), rest.get(1)))),
                Border.join(parts, part -> part == 0 ? atBorder.shared() : rest.get(3)),
                atBorder.dualValue());
    }
}
