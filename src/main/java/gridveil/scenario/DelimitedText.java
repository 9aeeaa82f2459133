package gridveil.scenario;

import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.SourceLocation;
import gridveil.base.Text;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a small CSV as people save it: by semicolons, tabs or commas, with blank rows and # comments left out. */
final class DelimitedText {
    private static final CsvMapper CSV = new CsvMapper();

    /** A spreadsheet's errors, in any language: #N/A, #DIV/0!, #NAME?, #WERT!. They are no comments. */
    private static final Pattern ERROR_CELL =
            Pattern.compile("\\s*\"?(#(?:N/[ADB]|NV|[\\p{Lu}¡¿][\\p{Lu}\\d/_]*[!?]))\"?\\s*(?:[,;\\t].*)?");

    /** Cells are trimmed, and empty ones at the row's end are dropped. */
    record Line(SourceLocation location, List<String> cells, char separator) {}

    private DelimitedText() {}

    /** NumPy writes its header as a comment, so one above the data that matches {@code commentedHeader} is a row. */
    static Stream<Line> read(InputFile file, Pattern commentedHeader, int mostRows) {
        // One spelling for accents, wide letters and hard blanks, which look alike on a screen.
        String text = Normalizer.normalize(file.text(), Normalizer.Form.NFKC);
        if (text.lines().count() > mostRows) {
            throw new InputException(
                    file.location(),
                    "this file has more than " + mostRows + " rows",
                    "Check that it is the right file.");
        }
        char separator = Stream.of(';', '\t')
                .filter(mark -> text.lines()
                        .anyMatch(line -> isData(line) && line.strip().indexOf(mark) >= 0))
                .findFirst()
                .orElse(',');
        ObjectReader reader =
                CSV.readerFor(String[].class).with(CsvSchema.emptySchema().withColumnSeparator(separator));
        long above = text.lines().takeWhile(line -> !isData(line)).count();
        boolean startsWithNumber = text.lines().skip(above).limit(1).anyMatch(line -> line.matches("\\s*[\\d.].*"));
        // A table that does not start in a spreadsheet's first column.
        boolean indented = text.lines().filter(DelimitedText::isData).allMatch(line -> line.charAt(0) == separator);
        boolean stored = Archive.isCopy(file);
        AtomicInteger number = new AtomicInteger();
        return text.lines()
                .map(line -> {
                    SourceLocation location = file.location().atLine(number.incrementAndGet());
                    if (!stored) {
                        refuseErrorCell(line, location);
                    }
                    String bare = location.line() == above ? line.replaceFirst("^\\s*#\\s*", "") : line;
                    boolean header = location.line() == above
                            && startsWithNumber
                            && commentedHeader.matcher(bare).matches();
                    return new Line(
                            location,
                            header || isData(line)
                                    ? cells(reader, header ? bare : line.substring(indented ? 1 : 0), location)
                                    : List.of(),
                            separator);
                })
                .filter(line -> !line.cells().isEmpty());
    }

    private static void refuseErrorCell(String line, SourceLocation location) {
        Matcher error = ERROR_CELL.matcher(line);
        if (error.matches()) {
            throw new InputException(
                    location,
                    Text.quote(error.group(1)) + " is a spreadsheet's error",
                    "Correct the cell, or delete its row.");
        }
    }

    /** Excel writes {@code sep=;} above the header. */
    private static boolean isData(String line) {
        return !line.isBlank() && !line.strip().startsWith("#") && !line.startsWith("sep=");
    }

    private static List<String> cells(ObjectReader reader, String line, SourceLocation location) {
        try {
            List<String> cells = new ArrayList<>(
                    Stream.of(reader.<String[]>readValue(line.stripLeading().startsWith("\"") ? line.strip() : line))
                            .map(String::strip)
                            .toList());
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            return List.copyOf(cells);
        } catch (IOException e) {
            throw new InputException(location, "this row is not valid CSV", "Check its quotation marks.");
        }
    }
}
