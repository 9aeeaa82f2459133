/** Runs a checked scenario from start to end. The public API and the command line both stand on it. */
package gridveil.engine;
