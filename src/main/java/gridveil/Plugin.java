package gridveil;

import gridveil.plugin.LoadedPlugin;
import gridveil.spi.Extension;
import java.nio.file.Path;

/** Extensions of your own, written against {@link gridveil.spi}. A plug-in runs with all the rights of your program. */
public final class Plugin {
    final LoadedPlugin loaded;

    private Plugin(LoadedPlugin loaded) {
        this.loaded = loaded;
    }

    /**
     * Loads a jar, or compiles one {@code .java} file, as {@code --plugin} does.
     *
     * @throws GridveilException if it cannot be read or compiled, or holds no extension
     */
    public static Plugin load(Path file) {
        return GridveilException.translating(() -> new Plugin(LoadedPlugin.load(file)));
    }

    /** Takes a provider from your own program. A folder records it under its class's name and its own. */
    public static Plugin of(Extension<?> provider) {
        return GridveilException.translating(() -> new Plugin(LoadedPlugin.of(provider)));
    }
}
