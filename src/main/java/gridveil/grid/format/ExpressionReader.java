package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.SourceLocation;
import gridveil.base.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Evaluates one expression as it parses it. Operators from loosest to tightest: || && | & comparisons : + - * / sign ~ ^ ' */
final class ExpressionReader {
    private static final int DEEPEST = 100;

    /** Each entry of a row is held as a table of its own until the row ends. */
    private static final int LONGEST_ROW = 500_000;

    private static final List<List<String>> TESTS = List.of(
            List.of("||"), List.of("&&"), List.of("|"), List.of("&"), List.of("==", "~=", "!=", "<", "<=", ">", ">="));

    /** The rows and columns that a pair of subscripts picks, counted from 0. */
    static final class Selection {
        final int[] rows;
        final int[] columns;

        Selection(int[] rows, int[] columns) {
            this.rows = rows;
            this.columns = columns;
        }
    }

    private final Tokeniser tokens;
    private final Workspace workspace;

    /** What {@code end} stands for, innermost first. */
    private final Deque<Integer> extents = new ArrayDeque<>();

    /** Straight inside [ ] or { }, where a blank separates entries. */
    private boolean inBrackets;

    private int depth;

    ExpressionReader(Tokeniser tokens, Workspace workspace) {
        this.tokens = tokens;
        this.workspace = workspace;
    }

    Arithmetic arithmetic() {
        return new Arithmetic(workspace, tokens.location());
    }

    Value expression() {
        return nested(false, () -> test(0));
    }

    private Value test(int level) {
        return level == TESTS.size() ? range() : chain(() -> test(level + 1), TESTS.get(level));
    }

    private Value nested(boolean bracketed, Supplier<Value> inner) {
        if (++depth > DEEPEST) {
            throw new InputException(
                    tokens.location(), "this expression is nested more than " + DEEPEST + " deep", "Simplify it.");
        }
        boolean outer = inBrackets;
        inBrackets = bracketed;
        Value value = inner.get();
        inBrackets = outer;
        depth--;
        return value;
    }

    private Value range() {
        Value first = sum();
        if (!tokens.accept(":")) {
            return first;
        }
        Arithmetic arithmetic = arithmetic();
        double second = arithmetic.scalar(sum());
        return tokens.accept(":")
                ? arithmetic.range(arithmetic.scalar(first), second, arithmetic.scalar(sum()))
                : arithmetic.range(arithmetic.scalar(first), 1, second);
    }

    private Value sum() {
        return chain(() -> chain(() -> signed(this::power), List.of("*", "/", ".*", "./")), List.of("+", "-"));
    }

    private Value power() {
        Value value = atom();
        while (true) {
            if (tokens.accept("'") || tokens.accept(".'")) {
                value = arithmetic().transposed(value);
            } else if (tokens.peek().is("^") || tokens.peek().is(".^")) {
                value = arithmetic().apply(tokens.next().text(), value, signed(this::atom));
            } else {
                return value;
            }
        }
    }

    private Value chain(Supplier<Value> operand, List<String> operators) {
        Value value = operand.get();
        while (tokens.peek().kind() == Token.Kind.SYMBOL
                && operators.contains(tokens.peek().text())
                && !startsEntry()) {
            value = arithmetic().apply(tokens.next().text(), value, operand.get());
        }
        return value;
    }

    /** In brackets, "1 -2" is two entries, while "1 - 2" and "1-2" are one. */
    private boolean startsEntry() {
        return inBrackets
                && (tokens.peek().is("-") || tokens.peek().is("+"))
                && tokens.peek().spaced()
                && !tokens.blankFollows();
    }

    private Value signed(Supplier<Value> operand) {
        boolean negative = false;
        while (tokens.peek().is("-") || tokens.peek().is("+")) {
            negative ^= tokens.next().is("-");
        }
        Value value = tokens.accept("~") || tokens.accept("!")
                ? arithmetic().test(nested(inBrackets, () -> signed(operand)), x -> x == 0)
                : operand.get();
        return negative ? arithmetic().map(value, x -> -x) : value;
    }

    private Value atom() {
        SourceLocation location = tokens.location();
        if (tokens.peek().kind() == Token.Kind.NUMBER) {
            return Value.Table.scalar(
                    location,
                    Double.parseDouble(tokens.next().text().replace('d', 'e').replace('D', 'e')));
        }
        if (tokens.peek().kind() == Token.Kind.STRING) {
            return new Value.Chars(tokens.next().text());
        }
        if (tokens.peek().is("(")) {
            return parenthesised();
        }
        if (tokens.accept("[")) {
            return nested(true, this::table);
        }
        if (tokens.accept("{")) {
            List<List<Value>> rows = new ArrayList<>();
            return nested(true, () -> {
                rows("}", (at, row) -> {
                    row.forEach(cell -> workspace.spendOnCopy(cell, at));
                    rows.add(row);
                });
                return new Value.Cells(rows);
            });
        }
        return !extents.isEmpty() && tokens.accept("end")
                ? Value.Table.scalar(location, extents.element())
                : named(location);
    }

    private Value parenthesised() {
        tokens.expect("(");
        Value value = expression();
        tokens.expect(")");
        return value;
    }

    private Value named(SourceLocation location) {
        String name = tokens.dottedName();
        Value known = workspace.find(name).map(CaseTables.Field::value).orElse(null);
        if (known != null) {
            if (!tokens.peek().is("(") || (inBrackets && tokens.peek().spaced())) {
                return known;
            }
            Value.Table table = arithmetic().table(known);
            Selection selection = selection(table);
            Value.Table picked = arithmetic().select(table, selection.rows, selection.columns);
            return known instanceof Value.Mask ? new Value.Mask(picked) : picked;
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "inf" -> Value.Table.scalar(location, Double.POSITIVE_INFINITY);
            case "nan" -> Value.Table.scalar(location, Double.NaN);
            case "pi" -> Value.Table.scalar(location, Math.PI);
            case "true" -> new Value.Mask(Value.Table.scalar(location, 1));
            case "false" -> new Value.Mask(Value.Table.scalar(location, 0));
            default ->
                new Functions(arithmetic())
                        .named(name)
                        .orElseThrow(() -> Refusals.unknownName(location, name))
                        .apply(arguments());
        };
    }

    private List<Value> arguments() {
        tokens.expect("(");
        List<Value> arguments = new ArrayList<>();
        do {
            arguments.add(expression());
        } while (tokens.accept(","));
        tokens.expect(")");
        return arguments;
    }

    Selection selection(Value.Table of) {
        tokens.expect("(");
        int[] rows = subscripts(of.rows().size());
        tokens.expect(",");
        int[] columns = subscripts(of.width());
        tokens.expect(")");
        return new Selection(rows, columns);
    }

    private int[] subscripts(int extent) {
        if (tokens.accept(":")) {
            return IntStream.range(0, extent).toArray();
        }
        extents.push(extent);
        Value value = expression();
        extents.pop();
        return arithmetic().subscripts(value, extent);
    }

    private Value table() {
        List<Row> rows = new ArrayList<>();
        AtomicBoolean onlyTruths = new AtomicBoolean(true);
        rows("]", (location, entries) -> {
            onlyTruths.compareAndSet(true, entries.stream().allMatch(Value.Mask.class::isInstance));
            for (Row row : sideBySide(location, entries)) {
                if (!rows.isEmpty()
                        && rows.get(0).values().size() != row.values().size()) {
                    throw new InputException(
                            location,
                            "this row has " + row.values().size() + " entries, but the first row has "
                                    + rows.get(0).values().size(),
                            "Give every row of a table the same number of entries, with a point as the decimal mark.");
                }
                rows.add(row);
                Workspace.checkTable((double) rows.size() * row.values().size(), location);
            }
        });
        return onlyTruths.get() && !rows.isEmpty() ? new Value.Mask(new Value.Table(rows)) : new Value.Table(rows);
    }

    private List<Row> sideBySide(SourceLocation location, List<Value> entries) {
        Arithmetic arithmetic = new Arithmetic(workspace, location);
        List<Value.Table> parts = entries.stream()
                .map(arithmetic::table)
                .filter(part -> !part.rows().isEmpty())
                .toList();
        int height = parts.isEmpty() ? 0 : parts.get(0).rows().size();
        if (parts.stream().anyMatch(part -> part.rows().size() != height)) {
            throw new InputException(
                    location, "the parts of this row differ in height", "Give them the same number of rows.");
        }
        workspace.spendOnTable(
                1, parts.stream().mapToDouble(Value.Table::entries).sum(), location);
        workspace.spendOnRows(height, location);
        return IntStream.range(0, height)
                .mapToObj(row -> new Row(
                        height == 1 ? location : parts.get(0).rows().get(row).location(),
                        Vector.concat(parts.stream()
                                .map(part -> part.rows().get(row).values())
                                .toList())))
                .toList();
    }

    private void rows(String closing, BiConsumer<SourceLocation, List<Value>> sink) {
        while (!tokens.accept(closing)) {
            SourceLocation location = tokens.location();
            List<Value> row = new ArrayList<>();
            boolean byBlanks = false;
            boolean commaInDigits = false;
            while (!endsRow(closing)) {
                row.add(test(0));
                if (row.size() > LONGEST_ROW) {
                    throw new InputException(
                            location, "this row has more than " + LONGEST_ROW + " entries", "Check that it is a case.");
                }
                boolean spaced = tokens.peek().spaced();
                if (tokens.accept(",")) {
                    commaInDigits |=
                            !spaced && !tokens.peek().spaced() && tokens.peek().kind() == Token.Kind.NUMBER;
                } else if (!endsRow(closing)) {
                    if (!spaced) {
                        throw tokens.unexpected();
                    }
                    byBlanks = true;
                }
            }
            if (byBlanks && commaInDigits) {
                throw new InputException(
                        location,
                        "a comma in this row may be a decimal mark, or may separate two entries",
                        "Write decimals with a point, and put a blank after a comma that separates.");
            }
            if (!row.isEmpty()) {
                sink.accept(location, row);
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
}
