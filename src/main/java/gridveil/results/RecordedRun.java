package gridveil.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.DeserializationFeature;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Place;
import gridveil.scenario.ScenarioReader;
import gridveil.scenario.Setup;
import gridveil.scoring.Summary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A finished run's folder, opened for reading. It needs nothing outside itself, so it may have been moved. */
public record RecordedRun(Path folder, Setup setup, Summary summary) {
    /** What every summary has, and so what is read first. */
    private record Stamp(
            @JsonProperty(required = true) int format,
            @JsonProperty(required = true) String version,
            @JsonProperty(required = true) String fingerprint,
            @JsonProperty(required = true) String status,
            @JsonProperty(required = true) Summary.Messages messages) {}

    public static RecordedRun open(Path folder) {
        for (String name : List.of(RunFiles.SUMMARY, RunFiles.SCENARIO)) {
            if (!Files.isRegularFile(folder.resolve(name))) {
                throw new InputException(
                        Place.of(folder),
                        "this is no finished run: it has no " + name,
                        "Name a folder that run wrote.");
            }
        }
        InputFile file = InputFile.read(folder.resolve(RunFiles.SUMMARY));
        Stamp stamp = Json.read(
                file,
                Json.MAPPER.readerFor(Stamp.class).with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES),
                Stamp.class);
        if (stamp.format() > Summary.FORMAT) {
            throw new InputException(
                    file.place(),
                    "this folder is of format " + stamp.format() + ", from Gridveil " + stamp.version(),
                    "Open it with that release or a later one.");
        }
        return new RecordedRun(
                folder,
                ScenarioReader.read(folder.resolve(RunFiles.SCENARIO), List.of()),
                Json.read(file, Json.MAPPER.readerFor(Summary.class), Summary.class));
    }

    public RunSeries series() {
        return new RunSeries(folder);
    }

    public boolean hasMessages() {
        return setup.recorded().messages();
    }

    public boolean hasLocalSolutions() {
        return Files.exists(folder.resolve(RunFiles.LOCAL_SOLUTIONS));
    }

    RowReader<MessageRow> messages() {
        if (!hasMessages()) {
            throw new InputException(
                    Place.of(folder),
                    "this run kept no messages",
                    "Run its " + RunFiles.SCENARIO + " with --set record.messages=true.");
        }
        return new RowReader<>(folder.resolve(RunFiles.MESSAGES), MessageRow.class);
    }

    static InputException damaged(Place place, String reason) {
        return new InputException(
                place,
                "cannot read this part of the run: " + reason,
                "Restore the file, or run the folder's " + RunFiles.SCENARIO + " again.");
    }
}
