package gridveil.actors;

import akka.actor.typed.ActorSystem;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import gridveil.base.RunFailure;
import gridveil.scenario.Setup;
import gridveil.scoring.Scorekeeper;
import gridveil.scoring.Summary;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/** The actor system of one run. It opens no port, and has ended by the time {@link #await} returns. */
public final class Stage {
    /** Neither application.conf nor system properties: a host program's cluster settings must not reach a run. */
    private static final Config REFERENCE = ConfigFactory.parseResources(Stage.class.getClassLoader(), "reference.conf")
            .resolve();

    private final CompletableFuture<Summary> result = new CompletableFuture<>();
    private final ActorSystem<Director.Command> system;

    /** Starts the run, with so many threads for solving. */
    public Stage(Setup setup, double optimum, Supplier<Scorekeeper> scores, int threads) {
        Config config = REFERENCE
                .getConfig("gridveil.actor-system")
                .withValue(Director.THREADS, ConfigValueFactory.fromAnyRef(threads))
                .withFallback(REFERENCE);
        system = ActorSystem.create(Director.create(setup, optimum, scores, result), "gridveil", config);
    }

    /** Asks the run to end with what it has. Any thread may call this. */
    public void interrupt() {
        system.tell(new Director.Interrupt());
    }

    /** Waits for the summary, or throws what an actor threw. Interrupting the waiting thread interrupts the run. */
    public Summary await() {
        CompletableFuture<?> ended = system.getWhenTerminated().toCompletableFuture();
        try {
            ended.get();
        } catch (InterruptedException e) {
            interrupt();
            ended.join();
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            result.completeExceptionally(e);
        }
        result.completeExceptionally(
                new RunFailure("the run died, most likely for lack of memory; raise -Xmx in JAVA_OPTS"));
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
