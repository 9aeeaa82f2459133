package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.Place;
import gridveil.base.Text;
import gridveil.base.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** MATLAB's operators and the few functions that case files use, on whole tables. */
record Arithmetic(Workspace workspace, Place place) {
    Value.Table table(Value value) {
        if (value instanceof Value.Table table) {
            return table;
        }
        throw error("numbers are needed here, not text, cells or the result of a test");
    }

    double scalar(Value value) {
        if (!table(value).isScalar()) {
            throw error("a single number is needed here");
        }
        return table(value).first();
    }

    Value.Table truths(Value value) {
        return value instanceof Value.Mask mask ? mask.truths() : table(value);
    }

    Value apply(String operator, Value left, Value right) {
        if (operator.equals("&")) {
            return new Value.Mask(combine(truths(left), truths(right), (a, b) -> a != 0 && b != 0 ? 1 : 0));
        }
        boolean ofMatrices = switch (operator) {
            case "*" -> !table(left).isScalar() && !table(right).isScalar();
            case "/" -> !table(right).isScalar();
            case "^" -> !table(left).isScalar() || !table(right).isScalar();
            default -> false;
        };
        if (ofMatrices) {
            throw error("matrix algebra is not evaluated; entry by entry is written ." + operator);
        }
        DoubleBinaryOperator operation = switch (operator.charAt(operator.length() - 1)) {
            case '+' -> Double::sum;
            case '-' -> (a, b) -> a - b;
            case '*' -> (a, b) -> a * b;
            case '/' -> (a, b) -> a / b;
            default -> StrictMath::pow;
        };
        return combine(table(left), table(right), operation);
    }

    /** Rows keep the places of the operand that is a table, so that a later error points at the data. */
    private Value.Table combine(Value.Table left, Value.Table right, DoubleBinaryOperator operation) {
        Value.Table shape = left.isScalar() ? right : left;
        if (!right.isScalar() && !right.isShapedLike(shape)) {
            throw error("these tables differ in size");
        }
        workspace.spend((double) shape.entries(), place);
        return new Value.Table(IntStream.range(0, shape.rows().size())
                .mapToObj(row -> new Row(
                        shape.rows().get(row).place(),
                        Vector.tabulate(
                                shape.width(),
                                column -> operation.applyAsDouble(left.at(row, column), right.at(row, column)))))
                .toList());
    }

    Value map(Value value, DoubleUnaryOperator function) {
        workspace.spend((double) table(value).entries(), place);
        return table(value).map(row -> row.map(function));
    }

    Optional<UnaryOperator<Value>> function(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "sqrt" -> value -> map(value, Math::sqrt);
                    case "abs" -> value -> map(value, Math::abs);
                    case "sin" -> value -> map(value, StrictMath::sin);
                    case "cos" -> value -> map(value, StrictMath::cos);
                    case "tan" -> value -> map(value, StrictMath::tan);
                    case "acos" -> value -> map(value, StrictMath::acos);
                    case "isinf" -> value -> new Value.Mask(table(map(value, x -> Double.isInfinite(x) ? 1 : 0)));
                    case "find" -> this::find;
                    default -> null;
                });
    }

    private Value find(Value value) {
        Value.Table truths = truths(value);
        if (truths.rows().size() > 1 && truths.width() > 1) {
            throw error("find takes one row or one column here");
        }
        Vector flat = truths.flat();
        double[] found = IntStream.range(0, flat.size())
                .filter(i -> flat.get(i) != 0)
                .mapToDouble(i -> i + 1)
                .toArray();
        return truths.width() > 1
                ? Value.Table.row(place, Vector.of(found))
                : new Value.Table(Arrays.stream(found)
                        .mapToObj(i -> new Row(place, Vector.of(i)))
                        .toList());
    }

    Value.Table range(double first, double step, double last) {
        double count = step == 0 ? 0 : Math.max(Math.floor((last - first) / step + 1e-10) + 1, 0);
        workspace.spend(count, place);
        return Value.Table.row(place, Vector.tabulate((int) count, i -> first + i * step));
    }

    /** Subscripts from 0. A table never grows by indexing. */
    int[] subscripts(Value value, int extent) {
        double[] numbers = table(value).flat().toArray();
        for (double number : numbers) {
            if (number != Math.rint(number) || number < 1 || number > extent) {
                throw error("the subscript " + Text.number(number) + " is not from 1 to " + extent);
            }
        }
        return Arrays.stream(numbers).mapToInt(number -> (int) number - 1).toArray();
    }

    Value.Table select(Value.Table from, int[] rows, int[] columns) {
        workspace.spend((double) rows.length * columns.length, place);
        return new Value.Table(Arrays.stream(rows)
                .mapToObj(row -> new Row(
                        from.rows().get(row).place(), Vector.tabulate(columns.length, i -> from.at(row, columns[i]))))
                .toList());
    }

    Value.Table replace(Value.Table in, int[] rows, int[] columns, Value.Table with) {
        boolean fits = with.rows().size() == rows.length && (rows.length == 0 || with.width() == columns.length);
        if (!with.isScalar() && !fits) {
            throw error(
                    with.rows().isEmpty()
                            ? "rows cannot be deleted, so set their status to 0"
                            : "the two sides of this assignment differ in size");
        }
        workspace.spend(
                (double) rows.length * (in.width() + columns.length) + in.rows().size(), place);
        List<Row> changed = new ArrayList<>(in.rows());
        for (int i = 0; i < rows.length; i++) {
            double[] values = changed.get(rows[i]).values().toArray();
            for (int j = 0; j < columns.length; j++) {
                values[columns[j]] = with.at(i, j);
            }
            changed.set(rows[i], new Row(changed.get(rows[i]).place(), Vector.of(values)));
        }
        return new Value.Table(changed);
    }

    private InputException error(String cause) {
        return Refusals.statement(place, cause);
    }
}
