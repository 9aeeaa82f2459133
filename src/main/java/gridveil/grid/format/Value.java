package gridveil.grid.format;

import gridveil.base.Place;
import gridveil.base.Vector;
import java.util.List;

/** What a variable or a field of a case holds. */
sealed interface Value {
    /** A matrix whose rows remember where they were written. A scalar is one row of one entry. */
    record Table(List<Row> rows) implements Value {
        public Table {
            rows = List.copyOf(rows);
        }

        static Table scalar(Place place, double value) {
            return new Table(List.of(new Row(place, Vector.of(value))));
        }

        int width() {
            return rows.isEmpty() ? 0 : rows.get(0).values().size();
        }

        boolean isScalar() {
            return rows.size() == 1 && width() == 1;
        }

        double first() {
            return rows.get(0).values().get(0);
        }
    }

    record Chars(String text) implements Value {}

    /** A cell array, such as the bus names. */
    record Cells(List<List<Value>> rows) implements Value {}
}
