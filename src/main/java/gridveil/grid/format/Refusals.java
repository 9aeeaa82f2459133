package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.SourceLocation;
import gridveil.base.Text;

/** The ways of refusing a MATLAB file that the tokeniser, the evaluator and the readers have in common. */
final class Refusals {
    static final String ONLY_SIMPLE_STATEMENTS =
            "Only assignments, arithmetic and plain if-else are run. Load the case in MATPOWER and write it with savecase.";

    private Refusals() {}

    static InputException statement(SourceLocation location, String cause) {
        return new InputException(location, "cannot evaluate this statement: " + cause, ONLY_SIMPLE_STATEMENTS);
    }

    static InputException unknownName(SourceLocation location, String name) {
        return name.startsWith("CT_") || name.equals("idx_ct")
                ? tableOfChanges(location)
                : statement(location, Text.quote(name) + " is not known");
    }

    static InputException tableOfChanges(SourceLocation location) {
        return new InputException(
                location, "this is a table of changes (chgtab), not a case", "Give the case that it belongs to.");
    }
}
