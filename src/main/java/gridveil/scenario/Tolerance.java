package gridveil.scenario;

/**
 * What counts as agreement.
 *
 * @param mismatch the largest disagreement on a shared quantity, per unit
 * @param gapPercent how far the zones' cost may lie from the optimum, on either side
 */
public record Tolerance(double mismatch, double gapPercent) {
    public boolean allows(double mismatchNow, double gapPercentNow) {
        return mismatchNow <= mismatch && Math.abs(gapPercentNow) <= gapPercent;
    }
}
