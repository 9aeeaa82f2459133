package gridveil.scenario;

import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Splits a small CSV as people save it: by semicolons, tabs or commas, with blank rows and # comments left out. */
final class DelimitedText {
    private static final CsvMapper CSV = new CsvMapper();

    /** Cells are trimmed, and empty ones at the row's end are dropped. */
    record Line(Place place, List<String> cells, char separator) {}

    private DelimitedText() {}

    static List<Line> read(InputFile file) {
        List<String> lines = file.text()
                .replace('\u00A0', ' ')
                .lines()
                .map(line -> isData(line) ? line : "")
                .toList();
        char separator = Stream.of(';', '\t')
                .filter(mark -> lines.stream().anyMatch(line -> line.strip().indexOf(mark) >= 0))
                .findFirst()
                .orElse(',');
        ObjectReader reader =
                CSV.readerFor(String[].class).with(CsvSchema.emptySchema().withColumnSeparator(separator));
        List<Line> read = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Place place = file.place().atLine(i + 1);
            List<String> cells = lines.get(i).isEmpty() ? List.of() : cells(reader, lines.get(i), place);
            if (!cells.isEmpty()) {
                read.add(new Line(place, cells, separator));
            }
        }
        return read;
    }

    /** Excel writes {@code sep=;} above the header. */
    private static boolean isData(String line) {
        return !line.isBlank() && !line.strip().startsWith("#") && !line.startsWith("sep=");
    }

    private static List<String> cells(ObjectReader reader, String line, Place place) {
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
            throw new InputException(place, "this row is not valid CSV", "Check its quotation marks.");
        }
    }
}
