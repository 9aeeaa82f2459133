package gridveil.results;

import com.fasterxml.jackson.databind.DeserializationFeature;
import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Place;
import gridveil.base.RunFailure;
import gridveil.base.Text;
import gridveil.coordination.Ending;
import gridveil.scoring.Summary;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A study's folder. A run's own folder ends with a summary or a failure, each of which appears whole or not at
 * all. So after a kill at any moment, what is missing can be told from the folder alone.
 */
public record StudyFolder(Path folder, StudyPlan plan) {
    private static final String PLAN = "study.json";
    private static final String RUNS = "runs";
    private static final List<String> TABLES = List.of(StudyTables.RUNS, StudyTables.SETTINGS, RunFiles.REPORT);

    public static boolean isOne(Path folder) {
        return Files.isRegularFile(folder.resolve(PLAN));
    }

    public static StudyFolder open(Path folder) {
        InputFile file = InputFile.read(folder.resolve(PLAN));
        return new StudyFolder(
                folder,
                Json.read(
                        file,
                        Json.MAPPER
                                .readerFor(StudyPlan.class)
                                .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES),
                        StudyPlan.class));
    }

    /** Refuses a folder that holds anything but this very study, unless it may be replaced. Writes nothing. */
    public void check(boolean force) {
        if (!isOne(folder)) {
            new Destination(folder, force)
                    .check(Stream.concat(Stream.of(RUNS), TABLES.stream()).toList());
        } else if (!force && !isResumable()) {
            StudyPlan other = open(folder).plan();
            String cause = other.identity().equals(plan.identity())
                    ? "this study was begun by Gridveil " + other.version() + ", whose runs may differ"
                    : "this folder belongs to another study, or to " + Text.quote(other.name())
                            + " with other settings";
            throw new InputException(Place.of(folder), cause, "Choose another --out, or add --force to replace it.");
        }
    }

    private boolean isResumable() {
        StudyPlan other = open(folder).plan();
        return other.identity().equals(plan.identity()) && other.version().equals(plan.version());
    }

    /** Takes the folder for this study alone while the work goes on. With {@code force} it starts afresh. */
    public void holdWhile(boolean force, Runnable work) {
        check(force);
        try {
            Files.createDirectories(folder);
            try (FileChannel lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    throw new InputException(
                            Place.of(folder), "another sweep is at work in this folder", "Wait for it to end.");
                }
                if (force) {
                    new Destination(folder, true).clear(TABLES);
                    RunEraser.eraseAllIn(folder.resolve(RUNS));
                }
                new Destination(folder, true).writeJson(PLAN, plan);
                work.run();
            }
        } catch (IOException e) {
            throw RunFailure.writing(folder, e);
        }
    }

    /** Named by its number from 1, padded so that the names sort. */
    public Destination run(int index) {
        int digits = Integer.toString(plan.runs()).length();
        return new Destination(
                folder.resolve(RUNS).resolve(String.format(Locale.ROOT, "%0" + Math.max(digits, 4) + "d", index + 1)),
                true);
    }

    public RunSeries series(int index) {
        return new RunSeries(run(index).folder());
    }

    /** A run that failed is tried again, since the cause may have been the machine's, such as a lack of memory. */
    public boolean isDone(int index) {
        return summary(index).isPresent()
                || failure(index)
                        .filter(failure -> failure.status() == Failure.Status.INFEASIBLE)
                        .isPresent();
    }

    /** Records how an attempt at a run ended, in place of any earlier one. */
    public void record(int index, Optional<Failure> failure) {
        run(index).clear(List.of(RunFiles.FAILURE));
        failure.ifPresent(why -> run(index).writeJson(RunFiles.FAILURE, why));
    }

    public Optional<Summary> summary(int index) {
        return read(index, RunFiles.SUMMARY, Summary.class)
                .filter(summary -> summary.status() != Ending.Status.INTERRUPTED);
    }

    public Optional<Failure> failure(int index) {
        return read(index, RunFiles.FAILURE, Failure.class);
    }

    /** A damaged file, as a power cut can leave, only means that the run must be done again. */
    private <T> Optional<T> read(int index, String name, Class<T> type) {
        try {
            return Optional.of(
                    Json.read(InputFile.read(run(index).folder().resolve(name)), Json.MAPPER.readerFor(type), type));
        } catch (InputException absentOrDamaged) {
            return Optional.empty();
        }
    }
}
