package gridveil.spi;

/**
 * A part that a scenario chooses by name. Each kind has a {@code Provider} that extends this. A public class that
 * implements one and is annotated {@code @AutoService} with it is found by {@link java.util.ServiceLoader}.
 */
public interface Extension<T> {
    /** As a scenario writes it, in lower case with hyphens. */
    String name();

    /**
     * Its settings with their defaults, as HOCON within the scenario's section for its kind. New ones belong under its
     * name, as in {@code my-rule { size = 1 }}.
     */
    default String defaults() {
        return "";
    }

    /** It is also called where another is chosen, so that a bad setting is always refused. It must be quick. */
    T create(Settings settings);
}
