package gridveil.scenario;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.SourceLocation;
import gridveil.base.Text;
import gridveil.spi.link.Delay;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Reads recorded delays: one per row, in milliseconds unless the value or the header names another unit. */
final class TraceFile {
    private static final int MOST_ROWS = 2_000_000;
    private static final Pattern DELAY =
            Pattern.compile("(?i)\\+?((?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)\\s*(\\p{L}*)");
    private static final Pattern COLUMN = Pattern.compile("(?i)delay|latency|rtt|duration");
    private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+-]?[.,]?\\d");

    private static final Pattern COMMENTED_HEADER = Pattern.compile(
            "(?i)(\\w+[,;\\t]\\s*)+(delay|latency|rtt|duration)s?([ _(\\[]+(ns|us|ms|s|sec|seconds|minutes)[)\\]]?)?\\s*");
    private static final Pattern COMMENTED_UNIT =
            Pattern.compile("(?i)\\s*#.*(?:[_(\\[]|\\bin )(ns|us|s|(?:nano|micro)?sec(?:ond)?s?|minutes)\\b.*");
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan|inf(inity)?)|n/?a|null|none|err:\\d+");

    /** What spreadsheets and pandas call a row that sums the others up. */
    private static final Pattern SUMMING = Pattern.compile(
            "(?i)((grand |sub)?totals?|sum(me|ma)?|gesamt|average|avg|mean|median|count|std(ev)?|min(imum)?|max(imum)?)\\s*:?");

    private TraceFile() {}

    static List<Long> read(InputFile file) {
        Iterator<DelimitedText.Line> lines =
                DelimitedText.read(file, COMMENTED_HEADER, MOST_ROWS).iterator();
        DelimitedText.Line first = lines.hasNext() ? lines.next() : null;
        boolean hasHeader = first != null
                && first.cells().stream()
                        .noneMatch(cell -> STARTS_AS_NUMBER.matcher(cell).lookingAt()
                                || NO_NUMBER.matcher(cell).matches());
        if (first == null || (hasHeader && !lines.hasNext())) {
            throw new InputException(
                    file.location(), "this trace holds no delays", "Give one per row, in milliseconds.");
        }
        List<String> header = hasHeader ? first.cells() : List.of("");
        int column = column(header, first.location());
        double unit = unitOf(header.get(column), first.location());
        List<Long> delays = new ArrayList<>();
        int unitColumn = header.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replace("units", "unit"))
                .toList()
                .indexOf("unit");
        if (!hasHeader) {
            warnOfCommentedUnit(file);
        }
        boolean stored = Archive.isCopy(file);
        boolean allNumbers = true;
        double sum = 0;
        boolean points = false;
        boolean commas = false;
        for (DelimitedText.Line line = hasHeader ? lines.next() : first;
                line != null;
                line = lines.hasNext() ? lines.next() : null) {
            long nanos =
                    nanos(line, header.size(), column, unitIn(line, unitColumn).orElse(unit));
            boolean isSumOfTheRest = !lines.hasNext() && delays.size() > 1 && Math.abs(nanos - sum) <= 1e-6 * sum;
            boolean numbers = line.cells().size() == header.size()
                    && line.cells().stream()
                            .allMatch(cell -> STARTS_AS_NUMBER.matcher(cell).lookingAt());
            if (!stored && !numbers) {
                refuseSummingRow(line, allNumbers && isSumOfTheRest);
            }
            allNumbers &= numbers;
            points |= line.cells().get(column).contains(".");
            commas |= line.cells().get(column).contains(",");
            if (points && commas && !stored) {
                throw new InputException(
                        line.location(),
                        "the delays have both points and commas, so one may mark thousands",
                        "Write them without thousands marks.");
            }
            delays.add(nanos);
            sum += (double) nanos;
        }
        return List.copyOf(delays);
    }

    private static OptionalDouble unitIn(DelimitedText.Line line, int column) {
        if (column < 0 || column >= line.cells().size()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(nanosPer(line.cells().get(column)).orElse(Double.NaN));
    }

    private static void warnOfCommentedUnit(InputFile file) {
        file.text()
                .lines()
                .takeWhile(line -> line.isBlank() || line.strip().startsWith("#"))
                .filter(COMMENTED_UNIT.asMatchPredicate())
                .findFirst()
                .ifPresent(
                        comment -> LoggerFactory.getLogger(TraceFile.class)
                                .warn(
                                        "{}",
                                        Text.printable(
                                                file.location()
                                                        + ": a comment names a unit, but bare delays are read as milliseconds. Add a header such as delay_s")));
    }

    /** Known by its name, or else as the sum of the rest in a last row that is unlike them. */
    private static void refuseSummingRow(DelimitedText.Line line, boolean isSumOfTheRest) {
        if (isSumOfTheRest || line.cells().stream().anyMatch(SUMMING.asMatchPredicate())) {
            throw new InputException(
                    line.location(),
                    Text.quote(String.join(",", line.cells())) + " is a total or an average, not a delay",
                    "Delete that row.");
        }
    }

    /** A word that follows the column's name and is no known unit may be an unknown one, so it is refused. */
    private static double unitOf(String heading, SourceLocation location) {
        List<String> words = Stream.of(WORD_BREAK.split(heading, -1))
                .filter(word -> !word.isEmpty())
                .toList();
        OptionalDouble named =
                words.stream().flatMapToDouble(word -> nanosPer(word).stream()).reduce((earlier, later) -> later);
        if (named.isEmpty()
                && COLUMN.matcher(heading).find()
                && !COLUMN.matcher(words.get(words.size() - 1).replaceFirst("s$", ""))
                        .matches()) {
            throw new InputException(
                    location,
                    "the heading " + Text.quote(heading) + " names no known unit",
                    "End it in ns, us, ms, s or minutes.");
        }
        return named.orElse(1e6);
    }

    private static int column(List<String> header, SourceLocation location) {
        int[] named = IntStream.range(0, header.size())
                .filter(i -> header.size() == 1 || COLUMN.matcher(header.get(i)).find())
                .toArray();
        if (named.length != 1) {
            throw new InputException(
                    location, "it is unclear which column holds the delays", "Name exactly one of them delay.");
        }
        return named[0];
    }

    private static long nanos(DelimitedText.Line line, int columns, int column, double defaultUnit) {
        if (line.cells().size() > columns || line.cells().size() <= column) {
            throw new InputException(
                    line.location(),
                    "this row has " + line.cells().size() + " columns in place of " + columns,
                    "Write decimals with a point. With several columns, add a header that names one delay. Remove any title.");
        }
        String cell = line.cells().get(column);
        Matcher delay = DELAY.matcher(line.separator() == ';' ? cell.replace(',', '.') : cell);
        if (delay.matches()) {
            double unit = delay.group(2).isEmpty()
                    ? defaultUnit
                    : nanosPer(delay.group(2)).orElse(Double.NaN);
            long nanos = Math.round(Double.parseDouble(delay.group(1)) * unit);
            if (!Double.isNaN(unit) && nanos <= Delay.LONGEST) {
                return nanos;
            }
        }
        throw new InputException(
                line.location(),
                Text.quote(cell) + " is not a delay",
                "Give one from 0 to a year, such as 20, 20.5ms or 0.02s.");
    }

    private static OptionalDouble nanosPer(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceFirst("sec(ond)?s?$", "s")) {
            case "ns", "nanos" -> OptionalDouble.of(1);
            case "us", "µs", "μs", "micros" -> OptionalDouble.of(1e3);
            case "ms", "millis" -> OptionalDouble.of(1e6);
            case "s" -> OptionalDouble.of(1e9);
            case "minutes" -> OptionalDouble.of(6e10);
            default -> OptionalDouble.empty();
        };
    }
}
