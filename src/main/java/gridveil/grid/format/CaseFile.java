package gridveil.grid.format;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.base.Text;
import gridveil.grid.Grid;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A case file that has been read and checked. Its format is told from its content, not its name. */
public final class CaseFile {
    private static final Logger LOG = LoggerFactory.getLogger(CaseFile.class);

    private final InputFile file;
    private final CaseTables tables;
    private final Grid equipment;

    private CaseFile(InputFile file, CaseTables tables) {
        this.file = file;
        this.tables = tables;
        equipment = GridAssembler.assemble(tables, false);
    }

    /** Reads a case and logs its {@link #warnings}. */
    public static CaseFile read(InputFile file) {
        if (file.path().toString().endsWith(".conf")) {
            throw new InputException(
                    file.place(), "this is a scenario, not a case", "Give a MATPOWER or IEEE CDF file.");
        }
        String text = file.text();
        CaseTables tables = CdfReader.recognises(text)
                ? CdfReader.read(text, file.place())
                : MatpowerStruct.tables(file.place(), MatlabEvaluator.run(text, file.place()));
        CaseFile read = new CaseFile(file, tables);
        read.warnings().forEach(warning -> LOG.warn("{}", Text.printable(warning)));
        return read;
    }

    /** The grid with its costs. Refuses a case whose costs are missing or not convex. */
    public Grid grid() {
        return GridAssembler.assemble(tables, true);
    }

    /** The grid with every cost taken as zero, which any valid case has. */
    public Grid equipment() {
        return equipment;
    }

    /** What was assumed, and what the file holds that the models leave out. */
    public List<String> warnings() {
        return Stream.concat(
                        tables.warnings().stream().map(warning -> tables.file() + ": " + warning),
                        UnmodelledData.warnings(tables).stream())
                .toList();
    }

    public String asMatpower(String functionName) {
        return MatpowerWriter.write(
                tables, functionName, String.valueOf(file.path().getFileName()));
    }
}
