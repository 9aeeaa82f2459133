package gridveil.spi;

/** A node's account of a round, which is what gets scored. */
public sealed interface Report permits ClosedRound, LocalRound {}
