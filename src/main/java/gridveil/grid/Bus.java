package gridveil.grid;

/**
 * A bus in service.
 *
 * @param id the label from the case file; labels may have gaps and be unsorted
 * @param shuntMw consumed at a voltage of 1 per unit
 * @param shuntMvar supplied at a voltage of 1 per unit
 */
public record Bus(
        int id, int area, double demandMw, double demandMvar, double shuntMw, double shuntMvar, Range voltage) {
    /** The same bus with another active demand, as a mechanism may draw it. */
    public Bus withDemandMw(double mw) {
        return withDemand(mw, demandMvar);
    }

    public Bus withDemand(double mw, double mvar) {
        return new Bus(id, area, mw, mvar, shuntMw, shuntMvar, voltage);
    }

    public Bus withShunt(double mw, double mvar) {
        return new Bus(id, area, demandMw, demandMvar, mw, mvar, voltage);
    }
}
