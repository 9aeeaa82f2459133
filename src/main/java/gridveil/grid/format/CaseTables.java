package gridveil.grid.format;

import gridveil.base.SourceLocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A case as MATPOWER's version 2 holds it, with equipment out of service and all.
 *
 * @param gencost absent in a case meant for power flow only
 * @param others fields such as bus names, which are kept so that converting a case loses nothing
 * @param warnings what the reader had to assume
 */
record CaseTables(
        SourceLocation file,
        double baseMva,
        Value.Table bus,
        Value.Table gen,
        Value.Table branch,
        Value.@Nullable Table gencost,
        List<Field> others,
        List<String> warnings) {
    record Field(String name, SourceLocation location, Value value) {}
}
