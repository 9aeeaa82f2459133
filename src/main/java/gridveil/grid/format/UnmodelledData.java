package gridveil.grid.format;

import gridveil.base.Text;
import gridveil.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Names what a case holds that would change MATPOWER's answer, or might, and that Gridveil leaves out. */
final class UnmodelledData {
    private static final Set<String> DESCRIPTIVE = Set.of("bus_name", "gen_name", "gentype", "genfuel", "areas");
    static final List<String> EXTENSIONS =
            List.of("A", "l", "u", "N", "H", "Cw", "fparm", "z0", "zl", "zu", "user_constraints");

    private UnmodelledData() {}

    static List<String> warnings(CaseTables tables, Grid grid) {
        List<String> warnings = new ArrayList<>();
        for (CaseTables.Field field : tables.others()) {
            if (!DESCRIPTIVE.contains(field.name())) {
                warnings.add(field.place() + ": " + describe(field.name()));
            }
        }
        tables.gen().rows().stream()
                .filter(row -> row.number(8, "the generator status") > 0
                        && row.values().size() >= 16)
                .filter(row -> Math.abs(row.values().get(10) - row.values().get(11)) > 0)
                .findFirst()
                .ifPresent(row -> warnings.add(row.place() + ": capability curves (Pc1, Pc2) are left out"));
        tables.bus().rows().stream()
                .filter(row -> row.whole(2, "the bus type") == GridAssembler.REFERENCE
                        && !grid.references().contains(row.whole(1, "the bus id")))
                .findFirst()
                .ifPresent(row -> warnings.add(row.place()
                        + ": this bus's island has another reference bus, and only that one holds its angle"));
        grid.generators().stream()
                .filter(unit -> unit.mw().min() < 0
                        && unit.mw().max() == 0
                        && (unit.mvar().min() != 0 || unit.mvar().max() != 0))
                .findFirst()
                .ifPresent(unit ->
                        warnings.add(tables.gen().rows().get(unit.row() - 1).place()
                                + ": the constant power factor of dispatchable loads is left out"));
        grid.branches().stream()
                .filter(branch -> DoubleStream.of(
                                -branch.angleDegrees().min(),
                                branch.angleDegrees().max())
                        .anyMatch(limit -> limit >= 90 && limit < 180))
                .findFirst()
                .ifPresent(branch -> warnings.add(
                        tables.branch().rows().get(branch.row() - 1).place()
                                + ": angle limits of 90° and wider are left out of the soc and ac models"));
        return warnings;
    }

    private static String describe(String field) {
        if (field.equals("dcline")) {
            return "DC lines (dcline) are left out, as they are by default in MATPOWER";
        }
        return EXTENSIONS.contains(field)
                ? "the user-defined constraint or cost " + Text.quote(field) + " is left out"
                : "the field " + Text.quote(field) + " is not used";
    }
}
