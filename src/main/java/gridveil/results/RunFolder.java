package gridveil.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.attack.Intercept;
import gridveil.grid.Grid;
import gridveil.grid.Partition;
import gridveil.opf.SharedQuantity;
import gridveil.scenario.Archive;
import gridveil.scenario.Setup;
import gridveil.scoring.Recorder;
import gridveil.scoring.RoundScore;
import gridveil.scoring.Summary;
import gridveil.scoring.Traffic;
import gridveil.scoring.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a run's folder as the run goes. Closing it without a summary leaves what was recorded readable. */
public final class RunFolder implements Recorder, AutoCloseable {
    /** Names the entries of the vectors in the trace. {@code index} counts from 0. */
    record QuantityRow(String zone, int index, String name) {}

    private final Destination destination;
    private final RowWriter<RoundScore> rounds;
    private final RowWriter<MessageRow> messages;
    private final @Nullable RowWriter<LocalSolutionRow> localSolutions;

    public RunFolder(Destination destination, Setup setup) {
        this.destination = destination;
        destination.clear(names(setup));
        destination.write(RunFiles.SCENARIO, setup.archive().render().getBytes(UTF_8));
        setup.archive()
                .copies()
                .forEach(copy -> destination.write(copy.name(), copy.file().bytes()));
        destination.writeCsv(RunFiles.QUANTITIES, QuantityRow.class, quantities(setup.zones()));
        Path folder = destination.folder();
        rounds = RowWriter.csv(folder.resolve(RunFiles.ROUNDS), RoundScore.class);
        messages = RowWriter.jsonLines(folder.resolve(RunFiles.MESSAGES), MessageRow.class);
        localSolutions = setup.recordsLocalSolutions()
                ? RowWriter.jsonLines(folder.resolve(RunFiles.LOCAL_SOLUTIONS), LocalSolutionRow.class)
                : null;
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
        traffic.transmissions().forEach(transmission -> messages.write(MessageRow.of(transmission)));
        Intercept heard = traffic.intercept();
        if (localSolutions != null && heard.local() != null) {
            localSolutions.write(new LocalSolutionRow(
                    traffic.original().id(),
                    Partition.zoneName(heard.zone()),
                    heard.message().round(),
                    heard.local().toList()));
        }
    }

    @Override
    public void round(RoundScore round) {
        rounds.write(round);
    }

    @Override
    public void finish(Summary summary, List<Trial> trials) {
        close();
        destination.writeCsv(RunFiles.ATTACKS, Trial.class, trials);
        destination.write(RunFiles.SUMMARY, (Json.pretty(summary) + "\n").getBytes(UTF_8));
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
