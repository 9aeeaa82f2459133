package gridveil.opf;

import gridveil.base.Vector;
import java.util.List;

/**
 * A zone's noise-free optimum at some prices.
 *
 * @param value the dual value h(λ): generation cost plus the priced shared quantities
 * @param shared the paper's y, a supergradient of h
 * @param local the paper's x, in the order of {@link OpfModel#local}
 * @param busPrices what one more MW at each of its buses would cost the zone under this objective, in $/MWh
 */
public record ZoneSolution(double value, Dispatch dispatch, Vector shared, Vector local, Vector busPrices) {
    /** Generation cost alone. */
    public double cost() {
        return dispatch.cost();
    }

    public static double cost(List<ZoneSolution> solutions) {
        double sum = 0;
        for (ZoneSolution solution : solutions) {
            sum += solution.cost();
        }
        return sum;
    }
}
