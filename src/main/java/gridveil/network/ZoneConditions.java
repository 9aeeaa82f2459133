package gridveil.network;

/** How long a zone computes, and how its two links behave. */
public record ZoneConditions(long computeNanos, LinkSettings down, LinkSettings up) {}
