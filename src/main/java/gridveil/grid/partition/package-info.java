/** Splits a grid into connected zones of like size with few ties between them. */
package gridveil.grid.partition;
