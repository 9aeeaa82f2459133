package gridveil.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import gridveil.coordination.Message;
import gridveil.network.Transmission;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of messages.jsonl.gz.
 *
 * @param deliveredSeconds null for a message that was dropped
 */
record MessageRow(
        long id,
        String link,
        int round,
        double sentSeconds,
        @Nullable Double deliveredSeconds,
        Transmission.Fate fate,
        Payload payload) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Payload(
            @Nullable List<Double> prices,
            @Nullable List<Double> shared,
            @Nullable Double dualValue) {
        static Payload of(Message message) {
            if (message instanceof Message.Answer answer) {
                return new Payload(
                        null,
                        answer.shared().toList(),
                        answer.dualValue().isPresent() ? answer.dualValue().getAsDouble() : null);
            }
            return new Payload(((Message.Request) message).terms().prices().toList(), null, null);
        }
    }

    static MessageRow of(Transmission transmission) {
        return new MessageRow(
                transmission.id(),
                transmission.link().name(),
                transmission.message().round(),
                transmission.sentNanos() / 1e9,
                transmission.delivered() ? transmission.arrivalNanos() / 1e9 : null,
                transmission.fate(),
                Payload.of(transmission.message()));
    }
}
