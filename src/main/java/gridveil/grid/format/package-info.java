/** Reads MATPOWER and IEEE CDF case files into {@link gridveil.grid.format.CaseTables}, and those into a grid. */
package gridveil.grid.format;
