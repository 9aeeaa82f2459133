package gridveil.network;

import gridveil.coordination.Message;

/** Something that falls due on the virtual clock. */
public sealed interface Event {
    record RequestArrives(int zone, Message.Request request) implements Event {}

    /** The zone's compute time is over, so the clock cannot go on without its acknowledgement. */
    record ZoneDue(int zone) implements Event {}

    record AnswerArrives(int zone, Message.Answer answer) implements Event {}

    record Timeout(int timer) implements Event {}
}
