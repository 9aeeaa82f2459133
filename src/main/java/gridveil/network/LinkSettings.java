package gridveil.network;

import gridveil.spi.link.Delay;

/**
 * How one link treats its messages. Chances are per message.
 *
 * @param noise the standard deviation added to each shared quantity of an answer, per unit
 */
public record LinkSettings(Delay delay, double loss, Burst burst, double duplicate, double noise, BadData badData) {
    /** Gilbert and Elliott's model: the chances of entering and leaving the bad state, and of loss within it. */
    public record Burst(double enter, double leave, double loss) {
        public static final Burst NEVER = new Burst(0, 1, 0);
    }

    /** The chance that one shared quantity of an answer is off by {@code size} per unit, up or down. */
    public record BadData(double probability, double size) {
        public static final BadData NEVER = new BadData(0, 0);
    }

    public boolean altersAnswers() {
        return noise > 0 || (badData.probability() > 0 && badData.size() > 0);
    }
}
