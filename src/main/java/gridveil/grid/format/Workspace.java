package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The variables of a case file. A struct's field is kept under its dotted name. */
final class Workspace {
    /** All that a file's statements may compute, in matrix entries. A case of 100,000 buses needs a tenth. */
    private static final long MOST_ENTRIES = 50_000_000;

    private final Map<String, CaseTables.Field> variables = new LinkedHashMap<>();
    private long entries;

    Optional<CaseTables.Field> find(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    void set(String name, Place place, Value value) {
        variables.put(name, new CaseTables.Field(name, place, value));
    }

    /** Without the struct's name, in the order of their first assignment. */
    List<CaseTables.Field> fieldsOf(String struct) {
        return variables.values().stream()
                .filter(field -> field.name().startsWith(struct + "."))
                .map(field ->
                        new CaseTables.Field(field.name().substring(struct.length() + 1), field.place(), field.value()))
                .toList();
    }

    /** Counts work before it is done, so that a few lines cannot ask for all memory. */
    void spend(double more, Place place) {
        if (!(more <= (double) (MOST_ENTRIES - entries))) {
            throw new InputException(
                    place, "this file computes more than " + MOST_ENTRIES + " numbers", "Check that it is a case.");
        }
        entries += (long) more;
    }
}
