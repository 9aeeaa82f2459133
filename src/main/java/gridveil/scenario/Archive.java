package gridveil.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigRenderOptions;
import gridveil.base.InputFile;
import java.util.List;

/**
 * A scenario that stands on its own.
 *
 * @param settings every setting, resolved, with each path pointing to a copy beside it
 */
public record Archive(Config settings, List<Copy> copies) {
    public record Copy(String name, InputFile file) {}

    public String render() {
        return settings.root()
                .render(ConfigRenderOptions.concise().setFormatted(true).setJson(false));
    }
}
