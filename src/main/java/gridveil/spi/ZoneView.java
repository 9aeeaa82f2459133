package gridveil.spi;

/** All that a zone's node is told. It reaches its demands only through {@link Context#solve}, and so through the mechanism. */
public record ZoneView(int zone, PublicView publicView) {}
