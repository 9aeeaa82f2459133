package gridveil.opf;

import gridveil.base.Vector;

/**
 * What a zone is asked to optimise against, one entry per shared quantity.
 *
 * @param prices the paper's λ, in $/h per unit
 */
public record Terms(Vector prices) {}
