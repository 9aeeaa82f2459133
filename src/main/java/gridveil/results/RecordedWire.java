package gridveil.results;

import gridveil.attack.Intercept;
import gridveil.base.Vector;
import gridveil.coordination.SharedLayout;
import gridveil.grid.Grid;
import gridveil.network.Link;
import gridveil.opf.OpfModel;
import gridveil.opf.Terms;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Plays a run folder's messages back as they were sent, each answer with its side channel if that was recorded. */
public final class RecordedWire {
    /** Takes a message's place in the trace, and all of the message. */
    public interface Listener {
        void hear(long id, Intercept whole);
    }

    private final Map<String, Link> links = new HashMap<>();
    private final SharedLayout layout;
    private final List<Integer> localSizes;
    private final RecordedRun run;

    public RecordedWire(RecordedRun run) {
        this.run = run;
        List<Grid> zones = run.setup().zones();
        layout = SharedLayout.of(zones);
        localSizes = zones.stream().map(OpfModel::localSize).toList();
        Link.all(zones.size()).forEach(link -> links.put(link.name(), link));
    }

    public void play(Listener listener) {
        Path sideChannel = run.folder().resolve(RunFiles.LOCAL_SOLUTIONS);
        try (RowReader<MessageRow> messages = run.messages();
                RowReader<LocalSolutionRow> locals =
                        run.hasLocalSolutions() ? new RowReader<>(sideChannel, LocalSolutionRow.class) : null) {
            long sent = 0;
            for (Optional<MessageRow> row = messages.next(); row.isPresent(); row = messages.next()) {
                if (!row.get().duplicate()) {
                    sent++;
                    listener.hear(row.get().id(), intercept(row.get(), messages, locals));
                }
            }
            if (sent != run.summary().messages().sent()) {
                throw messages.damaged("it has " + sent + " messages, and the summary counts "
                        + run.summary().messages().sent());
            }
        }
    }

    private Intercept intercept(
            MessageRow row, RowReader<MessageRow> messages, @Nullable RowReader<LocalSolutionRow> locals) {
        Link link = links.get(row.link());
        if (link == null || row.payload() == null) {
            throw messages.damaged("this is no message of the folder's scenario");
        }
        int size = layout.quantities(link.zone()).size();
        MessageRow.Payload payload = row.payload();
        if (link.direction() == Link.Direction.DOWN) {
            Vector consensus = payload.consensus() == null ? null : vector(payload.consensus(), size, messages);
            return new Intercept(
                    link.zone(),
                    row.round(),
                    new Terms(vector(payload.prices(), size, messages), consensus),
                    null,
                    null,
                    null);
        }
        Vector local = locals == null
                ? null
                : vector(
                        locals.next()
                                .filter(side -> side.id() == row.id())
                                .map(LocalSolutionRow::values)
                                .orElse(null),
                        localSizes.get(link.zone()),
                        locals);
        return new Intercept(
                link.zone(), row.round(), null, vector(payload.shared(), size, messages), payload.dualValue(), local);
    }

    private static Vector vector(@Nullable List<Double> values, int size, RowReader<?> source) {
        if (values == null || values.size() != size) {
            throw source.damaged("the " + size + " values that belong here are not there");
        }
        return Vector.tabulate(size, i -> Objects.requireNonNullElse(values.get(i), Double.NaN));
    }
}
