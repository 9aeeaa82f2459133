import gridveil.spi.Settings;
import gridveil.spi.link.LinkEffect;

/**
 * A link model: a radio link whose chance of loss rises and falls, from 0 to depth and back once in each period.
 *
 * <p>gridveil run config/fast-admm.conf --plugin plugins/FadingLink.java --set network.default.fading.depth=0.5
 */
public class FadingLink implements LinkEffect.Provider {
    @Override
    public String name() {
        return "fading";
    }

    /** Every link gets every effect, so the default must do nothing. The period is in messages. */
    @Override
    public String defaults() {
        return "fading { depth = 0, period = 20 }";
    }

    @Override
    public LinkEffect create(Settings link) {
        Settings own = link.section(name());
        return new Fading(own.probability("depth"), own.whole("period", 2, 1_000_000));
    }

    static class Fading implements LinkEffect {
        private final double depth;
        private final int period;
        private long passages;

        Fading(double depth, int period) {
            this.depth = depth;
            this.period = period;
        }

        /** It counts messages, so each link of each run needs its own. */
        @Override
        public LinkEffect forNewLink() {
            return new Fading(depth, period);
        }

        @Override
        public boolean loses(Passage passage) {
            // Unlike Math, StrictMath gives the same bits on every machine, so the run replays anywhere.
            double phase = StrictMath.sin(Math.PI * passages++ / period);
            return passage.chance("fading", depth * phase * phase);
        }
    }
}
