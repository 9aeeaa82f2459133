package gridveil.network;

import gridveil.spi.Objective;

/** A solve that a zone has asked for. */
public record Job(int zone, int round, Objective objective) {}
