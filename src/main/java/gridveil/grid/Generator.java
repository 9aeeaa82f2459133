package gridveil.grid;

import java.util.List;

/**
 * A generator in service.
 *
 * @param row its row in the case file's generator table, counted from 1
 */
public record Generator(int row, int bus, Range mw, Range mvar, Cost activeCost, Cost reactiveCost) {
    /** Power without limit in either direction, at a price in $/MWh: active, and reactive if asked. It has no row in any file. */
    static Generator penaltyUnit(int bus, double price, boolean reactive) {
        Cost eitherWay = new Cost.Piecewise(List.of(new Cost.Line(-price, 0), new Cost.Line(price, 0)));
        return new Generator(
                0,
                bus,
                Range.UNLIMITED,
                reactive ? Range.UNLIMITED : new Range(0, 0),
                eitherWay,
                reactive ? eitherWay : Cost.FREE);
    }

    public Generator withCosts(Cost active, Cost reactive) {
        return new Generator(row, bus, mw, mvar, active, reactive);
    }

    public boolean isPenaltyUnit() {
        return row == 0;
    }
}
