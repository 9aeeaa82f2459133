package gridveil.network;

import gridveil.spi.NodeId;

/** Something that falls due on the virtual clock. */
public sealed interface Event {
    record ForNode(NodeId node, Input input) implements Event {}

    record Arrives(Transmission transmission) implements Event {}

    /** A job that had to wait for its machine. */
    record SolveStarts(Job job) implements Event {}

    /** The zone's compute time is over, so the clock cannot go on without its result. */
    record SolveEnds(int zone) implements Event {}

    record Crash(int zone) implements Event {}
}
