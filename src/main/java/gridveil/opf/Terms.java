package gridveil.opf;

import gridveil.base.Vector;
import org.jspecify.annotations.Nullable;

/**
 * What a zone is asked to optimise against, one entry per shared quantity.
 *
 * @param prices the paper's λ, in $/h per unit
 * @param consensus for ADMM, the values φ that the zone is drawn towards
 */
public record Terms(Vector prices, @Nullable Vector consensus) {
    public Terms(Vector prices) {
        this(prices, null);
    }
}
