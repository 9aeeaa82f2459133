package gridveil.opf;

import gridveil.base.Vector;

/**
 * A zone's noise-free optimum at some prices.
 *
 * @param value the dual value h(λ): generation cost plus the priced shared quantities
 * @param cost generation cost alone
 * @param shared the paper's y, a supergradient of h
 * @param local the paper's x, in the order of {@link OpfModel#local}
 */
public record ZoneSolution(double value, double cost, Vector shared, Vector local) {}
