/** Optimal power flow in per unit and $/h: the formulations, and the problems that are built from them. */
package gridveil.opf;
