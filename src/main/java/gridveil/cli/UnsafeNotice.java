package gridveil.cli;

import java.lang.reflect.Field;

/**
 * From JDK 24 on, the first use of sun.misc.Unsafe prints four lines that ask the user to tell Akka's maintainers. The
 * switch for that can only be given on the java command line, so for {@code java -jar} the notice is marked as shown.
 */
final class UnsafeNotice {
    private UnsafeNotice() {}

    static void skip() {
        try {
            Field shown = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            shown.setAccessible(true);
            shown.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException e) {
            // This JDK has no such notice, or keeps it elsewhere. It is harmless either way.
        }
    }
}
