package gridveil.scenario;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.SourceLocation;
import gridveil.base.Text;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/** Reads a CSV with a row per bus: its id, then its zone. Zones are numbered in the order of their labels. */
final class ZoneFile {
    private static final int MOST_ROWS = 500_000;
    private static final Pattern ZONE_PREFIX = Pattern.compile("^zone[ _-]?");
    private static final Pattern MISSING = Pattern.compile("(?i)nan|<na>|n/a|null");
    private static final String BUS = "bus|node";
    private static final String ZONE = "zone|region|area|part";
    private static final Pattern COMMENTED_HEADER =
            Pattern.compile("(?i)((" + BUS + "|" + ZONE + ")([ _.-]?(i|id|no|nr|number))?[\\s,;]*){2}");

    private ZoneFile() {}

    /** A zone's label as it was first written, and its buses, each with the place that put it there. */
    record Listed(String label, Map<Integer, SourceLocation> buses) {}

    static List<Listed> read(InputFile file, Grid grid, Set<Integer> isolated) {
        List<DelimitedText.Line> lines = DelimitedText.read(file, COMMENTED_HEADER, MOST_ROWS)
                .map(ZoneFile::splitAtBlanks)
                .toList();
        int headerRows = !lines.isEmpty()
                        && lines.get(0).cells().stream()
                                .noneMatch(cell -> whole(cell).isPresent())
                ? 1
                : 0;
        List<String> header = headerRows == 1 ? lines.get(0).cells() : List.of("bus", "zone");
        int busColumn = column(header, BUS, 1 - column(header, ZONE, 1, file), file);
        int zoneColumn = column(header, ZONE, 1 - busColumn, file);
        Set<Integer> inService = grid.buses().stream().map(Bus::id).collect(Collectors.toSet());
        SortedMap<String, Listed> zones = new TreeMap<>();
        for (DelimitedText.Line line : lines.subList(headerRows, lines.size())) {
            List<String> cells = line.cells();
            OptionalInt bus = whole(
                    cells.size() > Math.max(busColumn, zoneColumn) && cells.size() <= header.size()
                            ? cells.get(busColumn)
                            : "");
            // A spreadsheet's errors, such as #N/A, are no zones.
            if (bus.isEmpty()
                    || cells.get(zoneColumn).isEmpty()
                    || cells.get(zoneColumn).startsWith("#")
                    || (MISSING.matcher(cells.get(zoneColumn)).matches() && !Archive.isCopy(file))) {
                throw new InputException(
                        line.location(),
                        Text.quote(String.join(",", cells)) + " is not a bus and its zone",
                        "Write rows such as 14,3. With more columns, add a header that names bus and zone. Remove any title.");
            }
            int id = bus.getAsInt();
            if (isolated.contains(id)) {
                continue;
            }
            if (!inService.contains(id)) {
                throw new InputException(
                        line.location(),
                        "the grid has no bus " + id + " in service",
                        "List only the case's own buses.");
            }
            zones.computeIfAbsent(
                            sortable(cells.get(zoneColumn)),
                            key -> new Listed(label(cells.get(zoneColumn)), new TreeMap<>()))
                    .buses()
                    .put(id, line.location());
        }
        warnOfLikeLabels(zones.values(), file);
        return List.copyOf(zones.values());
    }

    /** A stray point or blank makes a zone of its own. */
    private static void warnOfLikeLabels(Collection<Listed> zones, InputFile file) {
        Map<String, String> byLetters = new HashMap<>();
        for (Listed zone : zones) {
            String like = byLetters.putIfAbsent(
                    zone.label().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""), zone.label());
            if (like != null) {
                String warning = file.location() + ": " + Text.quote(like) + " and " + Text.quote(zone.label())
                        + " are two zones";
                LoggerFactory.getLogger(ZoneFile.class).warn("{}", Text.printable(warning));
            }
        }
    }

    /** However a program wrote it: 4, 4.0, 4,0 or 4.00e+00. */
    private static OptionalInt whole(String cell) {
        String decimal = cell.replace(',', '.');
        double number = Text.isDecimal(decimal) ? Double.parseDouble(decimal) : -1;
        return number >= 0 && number == (int) number ? OptionalInt.of((int) number) : OptionalInt.empty();
    }

    private static String label(String cell) {
        return whole(cell).isPresent() ? Integer.toString(whole(cell).getAsInt()) : cell;
    }

    private static DelimitedText.Line splitAtBlanks(DelimitedText.Line line) {
        return line.cells().size() > 1
                ? line
                : new DelimitedText.Line(
                        line.location(), List.of(line.cells().get(0).split("\\s+", -1)), ' ');
    }

    private static int column(List<String> header, String names, int otherwise, InputFile file) {
        Pattern name = Pattern.compile("(?i)(" + names + ")([ _.-]?(i|id|no|nr|number))?");
        int[] found = IntStream.range(0, header.size())
                .filter(i -> name.matcher(header.get(i)).matches())
                .toArray();
        if (found.length > 1 || (found.length == 0 && header.size() != 2)) {
            throw new InputException(
                    file.location(),
                    "it is unclear which columns of " + Text.quote(String.join(",", header))
                            + " hold the bus and the zone",
                    "Name one bus and one zone, in the first row.");
        }
        return found.length == 1 ? found[0] : otherwise;
    }

    /** Zone 10 comes after zone 9, and letter case makes no difference. */
    private static String sortable(String label) {
        String lower = label.toLowerCase(Locale.ROOT);
        OptionalInt number = whole(ZONE_PREFIX.matcher(lower).replaceFirst(""));
        return number.isPresent() ? String.format(Locale.ROOT, "%010d", number.getAsInt()) : lower;
    }
}
