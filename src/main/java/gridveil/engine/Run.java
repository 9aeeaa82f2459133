package gridveil.engine;

import gridveil.actors.Stage;
import gridveil.report.RunPage;
import gridveil.results.Destination;
import gridveil.results.RunFolder;
import gridveil.scenario.Setup;
import gridveil.scoring.Baseline;
import gridveil.scoring.Recorder;
import gridveil.scoring.Scorekeeper;
import gridveil.scoring.Summary;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One simulation: the central solve, the actors, and the folder if there is one. */
public final class Run {
    private static final Logger LOG = LoggerFactory.getLogger(Run.class);

    private final Setup setup;
    private final int threads;
    private @Nullable Stage stage;
    private boolean interrupted;

    public Run(Setup setup, int threads) {
        this.setup = setup;
        this.threads = threads;
    }

    /** Blocks until the run has ended. An earlier result in the destination outlives a grid that is infeasible. */
    public Summary execute(@Nullable Destination destination, Recorder... followers) {
        long started = System.nanoTime();
        if (destination != null) {
            RunFolder.check(destination, setup);
        }
        Baseline baseline = Baseline.of(setup);
        double optimum = baseline.optimum();
        LOG.debug(
                "{} buses in {} zones have a central optimum of {} $/h",
                setup.grid().buses().size(),
                setup.partition().size(),
                optimum);
        try (RunFolder folder = destination == null ? null : new RunFolder(destination, setup, RunPage::write)) {
            List<Recorder> recorders = Stream.concat(Stream.ofNullable(folder), Stream.of(followers))
                    .toList();
            return start(optimum, () -> new Scorekeeper(setup, baseline, started, recorders))
                    .await();
        }
    }

    /** Ends the run early, as {@code interrupted}. Any thread may call this at any time. */
    public synchronized void interrupt() {
        interrupted = true;
        if (stage != null) {
            stage.interrupt();
        }
    }

    private synchronized Stage start(double optimum, Supplier<Scorekeeper> scores) {
        stage = new Stage(setup, optimum, scores, threads);
        if (interrupted) {
            stage.interrupt();
        }
        return stage;
    }
}
