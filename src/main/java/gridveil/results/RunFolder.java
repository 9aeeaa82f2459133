package gridveil.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.attack.Intercept;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.network.Transmission;
import gridveil.opf.SharedQuantity;
import gridveil.scenario.Archive;
import gridveil.scenario.Setup;
import gridveil.scoring.Outcome;
import gridveil.scoring.Recorder;
import gridveil.scoring.RoundScore;
import gridveil.scoring.Traffic;
import gridveil.scoring.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a run's folder as the run goes. Closing it without a summary leaves what was recorded readable. */
public final class RunFolder implements Recorder, AutoCloseable {
    /** Names the entries of the vectors in the trace. {@code index} counts from 0. */
    record QuantityRow(String zone, int index, String name) {}

    private final Destination destination;
    private final Setup setup;
    private final Consumer<RecordedRun> reporter;
    private final RowWriter<RoundScore> rounds;
    private final @Nullable RowWriter<MessageRow> messages;
    private final @Nullable RowWriter<LocalSolutionRow> localSolutions;

    /** The reporter adds its file once all others but the summary are whole. */
    public RunFolder(Destination destination, Setup setup, Consumer<RecordedRun> reporter) {
        this.reporter = reporter;
        this.destination = destination;
        this.setup = setup;
        begin(destination, setup);
        destination.writeCsv(RunFiles.QUANTITIES, QuantityRow.class, quantities(setup.zones()));
        Path folder = destination.folder();
        rounds = RowWriter.csv(folder.resolve(RunFiles.ROUNDS), RoundScore.class);
        messages = setup.recorded().messages()
                ? RowWriter.jsonLines(folder.resolve(RunFiles.MESSAGES), MessageRow.class)
                : null;
        localSolutions = setup.recorded().localSolutions()
                ? RowWriter.jsonLines(folder.resolve(RunFiles.LOCAL_SOLUTIONS), LocalSolutionRow.class)
                : null;
    }

    /** Clears the folder of an earlier run, and writes the scenario with its inputs. */
    public static void begin(Destination destination, Setup setup) {
        destination.clear(names(setup));
        destination.write(RunFiles.SCENARIO, setup.archive().render().getBytes(UTF_8));
        setup.archive()
                .copies()
                .forEach(copy -> destination.write(copy.name(), copy.file().bytes()));
    }

    /** Refuses a destination that the constructor would refuse, without touching it. */
    public static void check(Destination destination, Setup setup) {
        destination.check(names(setup));
    }

    private static List<String> names(Setup setup) {
        return Stream.concat(
                        RunFiles.ALL.stream(), setup.archive().copies().stream().map(Archive.Copy::name))
                .toList();
    }

    private static List<QuantityRow> quantities(List<Grid> zones) {
        List<QuantityRow> rows = new ArrayList<>();
        for (int zone = 0; zone < zones.size(); zone++) {
            List<SharedQuantity> shared = SharedQuantity.of(zones.get(zone));
            for (int index = 0; index < shared.size(); index++) {
                rows.add(new QuantityRow(
                        Partition.zoneName(zone), index, shared.get(index).name()));
            }
        }
        return rows;
    }

    @Override
    public void traffic(Traffic traffic) {
        if (messages != null) {
            for (Transmission transmission : traffic.transmissions()) {
                messages.write(MessageRow.of(transmission));
            }
        }
        Intercept heard = traffic.intercept();
        if (localSolutions != null && heard.local() != null) {
            localSolutions.write(new LocalSolutionRow(
                    traffic.original().id(),
                    Partition.zoneName(heard.zone()),
                    heard.round(),
                    heard.local().toList()));
        }
    }

    @Override
    public void round(RoundScore round) {
        rounds.write(round);
    }

    @Override
    public void finish(Outcome outcome) {
        close();
        destination.writeCsv(RunFiles.ATTACKS, Trial.class, outcome.trials());
        ElectricalTables.write(
                destination,
                outcome.settled(),
                bus -> Optional.of(Partition.zoneName(setup.partition().zoneOf(bus))));
        ElectricalTables.write(destination, outcome.schedule(), setup.protocol().layout());
        if (setup.recorded().report()) {
            reporter.accept(new RecordedRun(destination.folder(), setup, outcome.summary()));
        }
        destination.writeJson(RunFiles.SUMMARY, outcome.summary());
    }

    @Override
    public void close() {
        try (rounds;
                messages) {
            if (localSolutions != null) {
                localSolutions.close();
            }
        }
    }
}
