package gridveil.spi.attack;

import gridveil.grid.Range;
import gridveil.spi.privacy.DemandChange;

/**
 * A bus whose active demand an adversary is after, and what it believes of that before it hears anything.
 *
 * @param bus its id
 * @param priorMw where the demand lies
 * @param blindGuessMw what it would say without seeing a message
 * @param mvarPerMw the reactive demand that goes with each MW. It is 0 where the adversary is given the reactive demand
 *     itself, which is then in its assumed grid
 */
public record Target(int bus, Range priorMw, double blindGuessMw, double mvarPerMw) {
    /** The load of so many MW at this bus. */
    public DemandChange at(double mw) {
        return new DemandChange(bus, mw, mw * mvarPerMw);
    }

    /** The demand that lies this share of the way across the prior. */
    public double across(double share) {
        return priorMw.min() + share * (priorMw.max() - priorMw.min());
    }
}
