package gridveil.cluster;

import akka.actor.typed.ActorRef;
import java.util.List;
import java.util.Optional;

/**
 * What a sweep and a worker tell each other. No message names a path. {@link Offer} and {@link Refusal} must never change,
 * so that any two versions can refuse each other by name.
 */
public sealed interface Wire {
    /** Well below the size of a frame. */
    int PIECE_BYTES = 96 * 1024;

    /** From a sweep that has joined. */
    record Offer(String version, ActorRef<Wire> sweep) implements Wire {}

    record Refusal(String version, String reason) implements Wire {}

    /** The worker has room for one more run. */
    record Pull(ActorRef<Wire> session) implements Wire {}

    /** Part of a run's scenario on the way out, or of its folder on the way back, in Base64. */
    record Piece(int run, String data, boolean last) implements Wire {}

    /** Asks for the next piece, so that no queue on the way can overflow. */
    record More(int run) implements Wire {}

    /** The runs that a worker is at, every few seconds. Delivery is at most once, so silence must be noticed. */
    record Working(List<Integer> runs) implements Wire {}

    /** From an actor's own timer. */
    record Tick() implements Wire {}

    /** Tells an actor of its own JVM that a run's files are ready to go, or why they never will be. */
    record Packed(int run, Optional<String> trouble) implements Wire {}
}
