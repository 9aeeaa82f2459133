package gridveil.results;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Place;
import gridveil.scenario.ScenarioReader;
import gridveil.scenario.Setup;
import gridveil.scoring.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A finished run's folder, opened for reading. It needs nothing outside itself, so it may have been moved. */
public record RecordedRun(Path folder, Setup setup, Summary summary) {
    private record Stamp(int format, String version) {}

    public static RecordedRun open(Path folder) {
        Path summary = folder.resolve(RunFiles.SUMMARY);
        if (!Files.isRegularFile(summary)) {
            throw new InputException(
                    Place.of(folder),
                    "this is no finished run: it has no " + RunFiles.SUMMARY,
                    "Name a folder that run wrote.");
        }
        InputFile file = InputFile.read(summary);
        Stamp stamp = read(file, Stamp.class);
        if (stamp.format() > Summary.FORMAT) {
            throw new InputException(
                    file.place(),
                    "this folder is of format " + stamp.format() + ", from Gridveil " + stamp.version(),
                    "Open it with that release or a later one.");
        }
        return new RecordedRun(
                folder, ScenarioReader.read(folder.resolve(RunFiles.SCENARIO), List.of()), read(file, Summary.class));
    }

    private static <T> T read(InputFile file, Class<T> type) {
        try {
            return Json.read(Json.MAPPER.readerFor(type), file.text());
        } catch (IOException e) {
            throw damaged(file.place(), Json.reason(e));
        }
    }

    RowReader<MessageRow> messages() {
        return new RowReader<>(folder.resolve(RunFiles.MESSAGES), MessageRow.class);
    }

    static InputException damaged(Place place, String reason) {
        return new InputException(
                place,
                "cannot read this part of the run: " + reason,
                "Restore the file, or run the folder's " + RunFiles.SCENARIO + " again.");
    }
}
