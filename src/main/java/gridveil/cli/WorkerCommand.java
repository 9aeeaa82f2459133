package gridveil.cli;

import gridveil.base.RunFailure;
import gridveil.base.SourceLocation;
import gridveil.base.Text;
import gridveil.cluster.Endpoint;
import gridveil.cluster.Worker;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "worker",
        description = "Serves runs to sweeps until it is stopped.",
        footer = "%nExample: gridveil worker --listen 127.0.0.1:2552")
final class WorkerCommand implements Runnable {
    @Mixin
    private Printer printer;

    @Option(
            names = "--listen",
            paramLabel = "host:port",
            description = "127.0.0.1:2551 by default. Any address but loopback needs TLS.")
    private String listen = "127.0.0.1:2551";

    @Mixin
    private Threads threads;

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private TlsOptions keys;

    @Override
    public void run() {
        Worker worker = new Worker(
                Endpoint.parse(listen, new SourceLocation("--listen", 0)), keys.tls(), threads.count(), plugins.load());
        printer.line(
                "Listening",
                worker.endpoint() + ", for " + Text.count(threads.count(), "run", "runs") + " at a time"
                        + (keys.areGiven() ? ", over mutual TLS" : ""));
        AtomicBoolean stopped = new AtomicBoolean();
        CtrlC.during(worker::awaitEnd, () -> {
            stopped.set(true);
            worker.close();
        });
        if (!stopped.get()) {
            throw new RunFailure(
                    "the worker's actor system has ended\nStart it again. --verbose shows what Akka reports.");
        }
    }
}
