package gridveil.engine;

import gridveil.actors.RunActorSystem;
import gridveil.report.RunPage;
import gridveil.results.RunFolder;

/** Loads Akka and Jackson on a core that would otherwise idle while a fresh JVM reads its scenario. */
public final class Preload {
    private Preload() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(
                    () -> {
                        RunFolder.preload();
                        RunActorSystem.preload();
                        RunPage.preload();
                    },
                    "gridveil-preload");
            thread.setDaemon(true);
            // Whatever fails here fails again in the run, which reports it.
            thread.setUncaughtExceptionHandler((failed, error) -> {});
            thread.start();
        }
    }
}
