/** The immutable grid, in the units of its case file, and its split into zones. */
package gridveil.grid;
