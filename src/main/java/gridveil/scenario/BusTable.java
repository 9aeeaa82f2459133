package gridveil.scenario;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.SourceLocation;
import gridveil.base.Text;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A CSV with a row per bus, of which two columns count: the bus's id and one more. Two columns need no header. */
final class BusTable {
    /** What may follow the name of a column of ids. */
    static final String ID = "([ _.-]?(i|id|no|nr|number))?";

    private static final int MOST_ROWS = 500_000;
    private static final Column BUS = new Column("bus", "(bus|node)" + ID);

    /** {@code headings} is a pattern of what a header may call it. */
    record Column(String name, String headings) {}

    record Row(SourceLocation location, int bus, String cell) {}

    private final InputFile file;
    private final Column other;
    private final List<String> header;
    private final List<DelimitedText.Line> body;

    private BusTable(InputFile file, Column other) {
        this.file = file;
        this.other = other;
        Pattern commented = Pattern.compile("(?i)((" + BUS.headings() + "|" + other.headings() + ")[\\s,;]*){2}");
        List<DelimitedText.Line> lines = DelimitedText.read(file, commented, MOST_ROWS)
                .map(BusTable::splitAtBlanks)
                .toList();
        boolean hasHeader = !lines.isEmpty()
                && lines.get(0).cells().stream().noneMatch(cell -> whole(cell).isPresent());
        header = hasHeader ? lines.get(0).cells() : List.of(BUS.name(), other.name());
        body = lines.subList(hasHeader ? 1 : 0, lines.size());
    }

    /** The rows of the buses in service. A cell must {@code fit}, as the one in the {@code example} row does. */
    static List<Row> read(
            InputFile file, Column other, Predicate<String> fits, String example, Grid grid, Set<Integer> isolated) {
        BusTable table = new BusTable(file, other);
        int busColumn = table.column(BUS, 1 - table.column(other, 1));
        int otherColumn = table.column(other, 1 - busColumn);
        Set<Integer> inService = grid.buses().stream().map(Bus::id).collect(Collectors.toSet());
        List<Row> rows = new ArrayList<>();
        for (DelimitedText.Line line : table.body) {
            List<String> cells = line.cells();
            OptionalInt bus = whole(
                    cells.size() > Math.max(busColumn, otherColumn) && cells.size() <= table.header.size()
                            ? cells.get(busColumn)
                            : "");
            if (bus.isEmpty() || !fits.test(cells.get(otherColumn))) {
                throw new InputException(
                        line.location(),
                        Text.quote(String.join(",", cells)) + " is not a bus and its " + other.name(),
                        "Write rows such as " + example + ". With more columns, add a header that names bus and "
                                + other.name() + ". Remove any title.");
            }
            if (inService.contains(bus.getAsInt())) {
                rows.add(new Row(line.location(), bus.getAsInt(), cells.get(otherColumn)));
            } else if (!isolated.contains(bus.getAsInt())) {
                throw new InputException(
                        line.location(),
                        "the grid has no bus " + bus.getAsInt() + " in service",
                        "List only the case's own buses.");
            }
        }
        return rows;
    }

    /** However a program wrote it: 4, 4.0, 4,0 or 4.00e+00. */
    static OptionalDouble number(String cell) {
        String decimal = cell.replace(',', '.');
        return Text.isDecimal(decimal) && Double.isFinite(Double.parseDouble(decimal))
                ? OptionalDouble.of(Double.parseDouble(decimal))
                : OptionalDouble.empty();
    }

    static OptionalInt whole(String cell) {
        double number = number(cell).orElse(-1);
        return number >= 0 && number == (int) number ? OptionalInt.of((int) number) : OptionalInt.empty();
    }

    private static DelimitedText.Line splitAtBlanks(DelimitedText.Line line) {
        return line.cells().size() > 1
                ? line
                : new DelimitedText.Line(
                        line.location(), List.of(line.cells().get(0).split("\\s+", -1)), ' ');
    }

    private int column(Column wanted, int otherwise) {
        Pattern name = Pattern.compile("(?i)" + wanted.headings());
        int[] found = IntStream.range(0, header.size())
                .filter(i -> name.matcher(header.get(i)).matches())
                .toArray();
        if (found.length > 1 || (found.length == 0 && header.size() != 2)) {
            throw new InputException(
                    file.location(),
                    "it is unclear which columns of " + Text.quote(String.join(",", header)) + " hold the bus and the "
                            + other.name(),
                    "Name one bus and one " + other.name() + ", in the first row.");
        }
        return found.length == 1 ? found[0] : otherwise;
    }
}
