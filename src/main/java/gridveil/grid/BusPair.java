package gridveil.grid;

/** Two joined buses, the lower id first. Parallel branches share one pair, whichever way they point. */
public record BusPair(int low, int high) {}
