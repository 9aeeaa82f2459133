package gridveil.spi.privacy;

/**
 * So much more demand at one bus.
 *
 * @param bus its id
 * @param mw active demand
 * @param mvar reactive demand
 */
public record DemandChange(int bus, double mw, double mvar) {
    /** The same change, scaled. */
    public DemandChange times(double factor) {
        return new DemandChange(bus, factor * mw, factor * mvar);
    }
}
