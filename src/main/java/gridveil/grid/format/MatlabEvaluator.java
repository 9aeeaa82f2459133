package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.Place;
import gridveil.base.Vector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Runs the statements of a case file. One that it cannot evaluate is an error: skipping it could rescale a table. */
final class MatlabEvaluator {
    private static final String LITERALS_ONLY =
            "Only literal numbers, tables and text can be assigned. Load the case in MATPOWER and write it with savecase.";

    private final Tokeniser tokens;
    private final Map<String, CaseTables.Field> fields = new LinkedHashMap<>();
    private String output = "mpc";

    private MatlabEvaluator(Tokeniser tokens) {
        this.tokens = tokens;
    }

    /** The fields of the struct that the file returns, in the order of their first assignment. */
    static List<CaseTables.Field> run(String source, Place file) {
        MatlabEvaluator evaluator = new MatlabEvaluator(new Tokeniser(source, file));
        evaluator.program();
        return List.copyOf(evaluator.fields.values());
    }

    private void program() {
        skipSeparators();
        boolean function = tokens.accept("function");
        if (function) {
            header();
        }
        while (skipSeparators() && !(function && tokens.accept("end"))) {
            assignment();
        }
        if (skipSeparators()) {
            throw unexpected();
        }
    }

    /** False at the end of the file. */
    private boolean skipSeparators() {
        while (tokens.peek().endsStatement() && tokens.peek().kind() != Token.Kind.END) {
            tokens.next();
        }
        return tokens.peek().kind() != Token.Kind.END;
    }

    private void header() {
        if (tokens.peek().is("[")) {
            throw new InputException(
                    tokens.placeOf(tokens.peek()),
                    "this is a version 1 case, which returns separate tables",
                    "Load it in MATPOWER and write it with savecase.");
        }
        output = name();
        expect("=");
        while (!tokens.peek().endsStatement()) {
            tokens.next();
        }
    }

    private void assignment() {
        Place place = tokens.placeOf(tokens.peek());
        expect(output);
        expect(".");
        String field = name();
        expect("=");
        Value value = value();
        if (!tokens.peek().endsStatement()) {
            throw unexpected();
        }
        fields.put(field, new CaseTables.Field(field, place, value));
    }

    private Value value() {
        if (tokens.accept("[")) {
            return table();
        }
        if (tokens.accept("{")) {
            List<List<Value>> rows = new ArrayList<>();
            rows("}", this::atom, (place, row) -> rows.add(row));
            return new Value.Cells(rows);
        }
        return atom();
    }

    private Value atom() {
        return tokens.peek().kind() == Token.Kind.STRING
                ? new Value.Chars(tokens.next().text())
                : Value.Table.scalar(tokens.placeOf(tokens.peek()), number());
    }

    private Value.Table table() {
        List<Row> rows = new ArrayList<>();
        rows("]", this::number, (place, entries) -> {
            if (!rows.isEmpty() && rows.get(0).values().size() != entries.size()) {
                throw new InputException(
                        place,
                        "this row has " + entries.size() + " entries, but the first row has "
                                + rows.get(0).values().size(),
                        "Give every row of a table the same number of entries.");
            }
            rows.add(new Row(place, Vector.tabulate(entries.size(), entries::get)));
        });
        return new Value.Table(rows);
    }

    private <T> void rows(String closing, Supplier<T> entry, BiConsumer<Place, List<T>> sink) {
        while (!tokens.accept(closing)) {
            Place place = tokens.placeOf(tokens.peek());
            List<T> row = new ArrayList<>();
            while (!endsRow(closing)) {
                row.add(entry.get());
                if (!tokens.accept(",") && !tokens.peek().spaced() && !endsRow(closing)) {
                    throw unexpected();
                }
            }
            if (!row.isEmpty()) {
                sink.accept(place, row);
            }
            if (!tokens.peek().is(closing)) {
                tokens.next();
            }
        }
    }

    private boolean endsRow(String closing) {
        return tokens.peek().kind() == Token.Kind.NEWLINE
                || tokens.peek().is(";")
                || tokens.peek().is(closing);
    }

    private double number() {
        boolean negative = tokens.accept("-");
        // "1 - 2" is a subtraction and not two entries, so a sign must touch its number.
        if ((negative || tokens.accept("+")) && tokens.peek().spaced()) {
            throw unexpected();
        }
        double value;
        if (tokens.peek().kind() == Token.Kind.NUMBER) {
            value = Double.parseDouble(tokens.next().text().replace('d', 'e').replace('D', 'e'));
        } else if (tokens.accept("Inf") || tokens.accept("inf")) {
            value = Double.POSITIVE_INFINITY;
        } else if (tokens.accept("NaN") || tokens.accept("nan")) {
            value = Double.NaN;
        } else {
            throw unexpected();
        }
        return negative ? -value : value;
    }

    private String name() {
        if (tokens.peek().kind() != Token.Kind.NAME) {
            throw unexpected();
        }
        return tokens.next().text();
    }

    private void expect(String spelling) {
        if (!tokens.accept(spelling)) {
            throw unexpected();
        }
    }

    private InputException unexpected() {
        Token token = tokens.peek();
        return new InputException(
                tokens.placeOf(token),
                "cannot evaluate this statement at " + token.describe(),
                token.kind() == Token.Kind.END ? "The file seems to be cut short." : LITERALS_ONLY);
    }
}
