package gridveil.results;

import gridveil.opf.OperatingPoint;
import java.util.Optional;

/** The folder that a central solve writes. */
public final class SolutionFolder {
    private final Destination destination;

    /** Checks the destination, and writes nothing yet. */
    public SolutionFolder(Destination destination) {
        this.destination = destination;
        destination.refuseRun("whose settlement would be lost");
        destination.check(ElectricalTables.OF_A_POINT);
    }

    public void write(OperatingPoint point) {
        destination.clear(ElectricalTables.OF_A_POINT);
        ElectricalTables.write(destination, point, bus -> Optional.empty());
    }
}
