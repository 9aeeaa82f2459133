package gridveil.grid;

/**
 * A line or transformer in service: a π model with an ideal transformer at the from end.
 *
 * @param row its row in the case file's branch table, counted from 1
 * @param charging the total for both ends, per unit
 * @param ratingMva the limit on apparent power at each end; infinite for none
 * @param angleDegrees limits on the from end's voltage angle less the to end's
 */
public record Branch(
        int row,
        int from,
        int to,
        double resistance,
        double reactance,
        double charging,
        double ratingMva,
        double ratio,
        double shiftDegrees,
        Range angleDegrees) {
    public Branch withLine(double r, double x, double b) {
        return new Branch(row, from, to, r, x, b, ratingMva, ratio, shiftDegrees, angleDegrees);
    }

    public BusPair pair() {
        return new BusPair(Math.min(from, to), Math.max(from, to));
    }

    /** The magnitude of the series admittance, per unit. */
    public double admittance() {
        return 1 / Math.sqrt(resistance * resistance + reactance * reactance);
    }
}
