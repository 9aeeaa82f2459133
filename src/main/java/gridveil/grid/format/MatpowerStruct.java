package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Picks the case's tables out of the fields of a MATPOWER struct. */
final class MatpowerStruct {
    private final Place file;
    private final List<CaseTables.Field> remaining;

    private MatpowerStruct(Place file, List<CaseTables.Field> fields) {
        this.file = file;
        remaining = new ArrayList<>(fields);
    }

    static CaseTables tables(Place file, List<CaseTables.Field> fields) {
        return new MatpowerStruct(file, fields).tables();
    }

    private CaseTables tables() {
        CaseTables.Field version = required("version");
        if (!version.value().equals(new Value.Chars("2"))) {
            throw new InputException(version.place(), "the case format version is not '2'", "Save it as version 2.");
        }
        Value.Table bus = table(required("bus"), 13);
        Value.Table gen = table(required("gen"), 10);
        Value.Table branch = table(required("branch"), 11);
        Value.Table gencost = take("gencost").map(field -> table(field, 5)).orElse(null);
        return new CaseTables(file, baseMva(), bus, gen, branch, gencost, List.copyOf(remaining), List.of());
    }

    private double baseMva() {
        CaseTables.Field field = required("baseMVA");
        if (field.value() instanceof Value.Table table
                && table.isScalar()
                && table.first() > 0
                && Double.isFinite(table.first())) {
            return table.first();
        }
        throw new InputException(field.place(), "baseMVA is not a positive number", "Most cases use 100.");
    }

    private static Value.Table table(CaseTables.Field field, int leastWidth) {
        if (field.value() instanceof Value.Table table && (table.rows().isEmpty() || table.width() >= leastWidth)) {
            return table;
        }
        throw new InputException(
                field.place(),
                field.name() + " is not a table of at least " + leastWidth + " columns",
                "See MATPOWER's caseformat for the columns.");
    }

    private CaseTables.Field required(String name) {
        return take(name)
                .orElseThrow(() -> new InputException(
                        file,
                        "this is not a MATPOWER case: it sets no " + name,
                        "A case sets version, baseMVA, bus, gen and branch."));
    }

    private Optional<CaseTables.Field> take(String name) {
        Optional<CaseTables.Field> found =
                remaining.stream().filter(field -> field.name().equals(name)).findFirst();
        found.ifPresent(remaining::remove);
        return found;
    }
}
