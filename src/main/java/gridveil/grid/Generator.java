package gridveil.grid;

/**
 * A generator in service.
 *
 * @param row its row in the case file's generator table, counted from 1
 */
public record Generator(int row, int bus, Range mw, Range mvar, Cost activeCost, Cost reactiveCost) {}
