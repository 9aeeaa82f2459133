package gridveil.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import gridveil.base.Text;
import gridveil.coordination.Message;
import gridveil.network.Transmission;
import gridveil.opf.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of messages.jsonl.gz.
 *
 * @param deliveredSeconds null for a message that was dropped
 * @param payload as it was sent
 * @param received the shared quantities as they arrived, if the link altered them
 */
record MessageRow(
        long id,
        String link,
        int round,
        double sentSeconds,
        @Nullable Double deliveredSeconds,
        Transmission.Fate fate,
        boolean duplicate,
        Payload payload,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Double> received) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Payload(
            @Nullable List<Double> prices,
            @Nullable List<Double> consensus,
            @Nullable List<Double> shared,
            @Nullable Double dualValue) {
        Payload {
            prices = asRead(prices);
            consensus = asRead(consensus);
            shared = asRead(shared);
            dualValue = dualValue != null && Double.isFinite(dualValue) ? dualValue : null;
        }

        static Payload of(Message message) {
            if (message instanceof Message.Answer answer) {
                return new Payload(
                        null,
                        null,
                        answer.shared().toList(),
                        answer.dualValue().isPresent() ? answer.dualValue().getAsDouble() : null);
            }
            Terms terms = ((Message.Request) message).terms();
            return new Payload(
                    terms.prices().toList(),
                    terms.consensus() == null ? null : terms.consensus().toList(),
                    null,
                    null);
        }
    }

    MessageRow {
        received = asRead(received);
    }

    /** What is not finite is written as null. As NaN, it is the same before and after. */
    private static @Nullable List<Double> asRead(@Nullable List<Double> values) {
        return values == null
                ? null
                : values.stream()
                        .map(value -> value != null && Double.isFinite(value) ? value : Double.NaN)
                        .toList();
    }

    static MessageRow of(Transmission transmission) {
        return new MessageRow(
                transmission.id(),
                transmission.link().name(),
                transmission.message().round(),
                transmission.sentNanos() / 1e9,
                transmission.delivered() ? transmission.arrivalNanos() / 1e9 : null,
                transmission.fate(),
                transmission.duplicate(),
                Payload.of(transmission.message()),
                transmission.altered() ? Payload.of(transmission.received()).shared() : null);
    }

    String describe() {
        return "message " + id + " (" + link + ", round " + round + ", sent at " + Text.number(sentSeconds) + " s)";
    }
}
