package gridveil.spi;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One round of one peer.
 *
 * @param next the round that it goes on with, which is a later one than the next if it has fallen behind
 * @param objective as it stood during the round
 * @param step empty if the zone took none
 * @param answer its last one; null before the first
 * @param heardAll whether every neighbour had sent something new
 */
public record LocalRound(
        int number,
        int next,
        Objective objective,
        OptionalDouble step,
        @Nullable Answer answer,
        boolean heardAll) implements Report {}
