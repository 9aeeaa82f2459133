package gridveil.grid.format;

import gridveil.base.Text;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a case as a plain MATPOWER version 2 file: literal tables only, every number exact. */
final class MatpowerWriter {
    private final StringBuilder out = new StringBuilder();

    private MatpowerWriter() {}

    static String write(CaseTables tables, String name, String sourceName) {
        MatpowerWriter writer = new MatpowerWriter();
        writer.line("function mpc = " + identifier(name));
        writer.line("% Converted by Gridveil from " + Text.printable(sourceName) + ".");
        tables.warnings().forEach(warning -> writer.line("% " + Text.printable(warning) + "."));
        writer.line("\nmpc.version = '2';");
        writer.line("mpc.baseMVA = " + Text.number(tables.baseMva()) + ";");
        writer.table("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", tables.bus());
        writer.table("gen", "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin", tables.gen());
        writer.table("branch", "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax", tables.branch());
        if (tables.gencost() != null) {
            writer.table("gencost", "model startup shutdown n parameters", tables.gencost());
        }
        tables.others().forEach(field -> writer.line("\nmpc." + field.name() + " = " + literal(field.value()) + ";"));
        return writer.out.toString();
    }

    private static String identifier(String name) {
        String word = name.replaceAll("\\W", "_");
        return word.matches("[A-Za-z].*") ? word : "case_" + word;
    }

    private void table(String name, String columns, Value.Table table) {
        line("\n%\t" + columns.replace(' ', '\t'));
        line("mpc." + name + " = " + literal(table) + ";");
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    private static String literal(Value value) {
        if (value instanceof Value.Chars chars) {
            return "'" + Text.printable(chars.text()).replace("'", "''") + "'";
        }
        if (value instanceof Value.Cells cells) {
            return block("{", cells.rows().stream().map(row -> row.stream().map(MatpowerWriter::literal)), "}");
        }
        Value.Table table = value instanceof Value.Mask mask ? mask.truths() : (Value.Table) value;
        return table.isScalar()
                ? Text.number(table.first())
                : block("[", table.rows().stream().map(MatpowerWriter::entries), "]");
    }

    private static Stream<String> entries(Row row) {
        return Arrays.stream(row.values().toArray()).mapToObj(Text::number);
    }

    private static String block(String opening, Stream<Stream<String>> rows, String closing) {
        return rows.map(row -> row.collect(Collectors.joining("\t", "\t", ";\n")))
                .collect(Collectors.joining("", opening + "\n", closing));
    }
}
