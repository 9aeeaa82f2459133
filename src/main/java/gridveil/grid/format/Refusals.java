package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.Place;
import gridveil.base.Text;

/** The ways of refusing a MATLAB file that the tokeniser, the evaluator and the readers have in common. */
final class Refusals {
    static final String ONLY_SIMPLE_STATEMENTS =
            "Only assignments, arithmetic and plain if-else are run. Load the case in MATPOWER and write it with savecase.";

    private Refusals() {}

    static InputException statement(Place place, String cause) {
        return new InputException(place, "cannot evaluate this statement: " + cause, ONLY_SIMPLE_STATEMENTS);
    }

    static InputException unknownName(Place place, String name) {
        return name.startsWith("CT_") || name.equals("idx_ct")
                ? tableOfChanges(place)
                : statement(place, Text.quote(name) + " is not known");
    }

    static InputException tableOfChanges(Place place) {
        return new InputException(
                place, "this is a table of changes (chgtab), not a case", "Give the case that it belongs to.");
    }
}
