package gridveil.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import gridveil.coordination.Message;
import gridveil.coordination.Responder;
import java.util.function.Supplier;

/** Answers the aggregator's requests. It is built from its own part of the grid alone. */
final class Zone {
    record Deliver(Message.Request request, ActorRef<Network.ZoneAck> replyTo) {}

    private Zone() {}

    static Behavior<Deliver> create(int zone, Supplier<Responder> newResponder) {
        return Behaviors.setup(context -> answering(zone, newResponder.get()));
    }

    private static Behavior<Deliver> answering(int zone, Responder responder) {
        return Behaviors.receiveMessage(delivery -> {
            delivery.replyTo().tell(new Network.ZoneAck(zone, responder.respond(delivery.request())));
            return Behaviors.same();
        });
    }
}
