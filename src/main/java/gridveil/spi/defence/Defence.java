package gridveil.spi.defence;

import java.util.List;

/**
 * The scenario's defences, which are public.
 *
 * @param screens those that are switched on, in the order in which they are applied
 * @param falseAlarmChance for all screens together, per honest answer with noise
 * @param authenticate whether a receiver drops what a link has altered
 */
public record Defence(Mode mode, List<Named> screens, double falseAlarmChance, boolean authenticate) {
    public enum Mode {
        OFF,
        REPORT,
        DISCARD
    }

    public record Named(String name, Screen screen) {}

    public Defence {
        screens = mode == Mode.OFF ? List.of() : List.copyOf(screens);
    }

    public Defence withoutScreens() {
        return new Defence(Mode.OFF, screens, falseAlarmChance, authenticate);
    }
}
