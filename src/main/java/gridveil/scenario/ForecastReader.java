package gridveil.scenario;

import static java.util.Objects.requireNonNull;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Text;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.spi.privacy.Forecast;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads {@code forecast}, and its file: a row per load, with the bus and its active demand in MW. */
final class ForecastReader {

    private static final int MOST_NAMED = 8;
    private static final BusTable.Column MW =
            new BusTable.Column("forecast", "mw|pd|(forecast|demand|load)([ _.-]?\\(?mw\\)?)?");

    private ForecastReader() {}

    static ForecastSource read(Setting forecast, Grid grid, Set<Integer> isolated, Archive.Builder archive) {
        if (forecast.isOff()) {
            return new ForecastSource.Fixed(Optional.empty());
        }
        double error = forecast.allowing("error", "file")
                .get("error")
                .number(share -> share >= 1e-6 && share <= 10, "a share from 1e-6 to 10, such as 0.1 for 10%");
        return forecast.find("file")
                .<ForecastSource>map(path -> new ForecastSource.Fixed(
                        Optional.of(new Forecast(demands(archive.read(path), grid, isolated), error))))
                .orElse(new ForecastSource.Simulated(error));
    }

    private static Map<Integer, Double> demands(InputFile file, Grid grid, Set<Integer> isolated) {

        Map<Integer, Double> trueMw = grid.buses().stream().collect(Collectors.toMap(Bus::id, Bus::demandMw));
        Map<Integer, Double> forecast = new HashMap<>();
        for (BusTable.Row row :
                BusTable.read(file, MW, cell -> BusTable.number(cell).isPresent(), "14,21.5", grid, isolated)) {
            double mw = BusTable.number(row.cell()).orElseThrow();
            checkSign(row, mw, requireNonNull(trueMw.get(row.bus())));
            if (forecast.put(row.bus(), mw) != null) {
                throw new InputException(
                        row.location(), "bus " + row.bus() + " has a second forecast", "Give each load one row.");
            }
        }
        List<String> missing = grid.buses().stream()
                .filter(bus -> bus.demandMw() != 0 && !forecast.containsKey(bus.id()))
                .map(bus -> Integer.toString(bus.id()))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    file.location(),
                    "there is no forecast for bus " + Text.listed(missing, MOST_NAMED),
                    "Give each load one row, such as 14,21.5.");
        }
        forecast.values().removeIf(mw -> mw == 0);
        return forecast;
    }

    private static void checkSign(BusTable.Row row, double mw, double trueMw) {
        if (mw == 0 ? trueMw != 0 : Math.signum(mw) != Math.signum(trueMw)) {
            throw new InputException(
                    row.location(),
                    "bus " + row.bus() + " has " + (trueMw == 0 ? "no" : trueMw > 0 ? "a positive" : "a negative")
                            + " demand, and a forecast of " + Text.number(mw) + " MW",
                    "Which buses have a load, and its sign, are public, so the forecast must agree with them.");
        }
    }
}
