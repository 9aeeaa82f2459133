package gridveil.network;

/** How one link treats its messages. */
public record LinkSettings(long delayNanos, double loss) {}
