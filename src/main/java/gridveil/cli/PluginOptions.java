package gridveil.cli;

import gridveil.plugin.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            description = "A .java file or a jar with extensions of your own; may be repeated.")
    private List<Path> files = new ArrayList<>();

    Plugins load() {
        return Plugins.load(files);
    }
}
