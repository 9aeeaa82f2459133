package gridveil.opf;

import gridveil.base.Vector;
import java.util.List;

/**
 * ADMM's weight on a zone's distance from the consensus.
 *
 * @param voltageWeight multiplies rho for voltage products. They vary far less than flows do, so at the same weight
 *     the zones' voltage levels swing against each other for hundreds of rounds.
 */
public record Penalty(double rho, double voltageWeight) {
    public static final Penalty NONE = new Penalty(0, 1);

    public Vector on(List<SharedQuantity> shared) {
        return Vector.tabulate(shared.size(), i -> shared.get(i).isFlow() ? rho : rho * voltageWeight);
    }
}
