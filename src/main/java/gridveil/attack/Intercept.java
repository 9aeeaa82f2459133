package gridveil.attack;

import gridveil.base.Vector;
import gridveil.coordination.Message;
import org.jspecify.annotations.Nullable;

/**
 * A message on one zone's link, as it was sent.
 *
 * @param local the side channel: with an answer, the zone's noise-free interior solution
 */
public record Intercept(int zone, Message message, @Nullable Vector local) {}
