/**
 * Gridveil's whole public API: load a {@link gridveil.Scenario}, run it as a {@link gridveil.Simulation}, follow each
 * {@link gridveil.Round} and read the {@link gridveil.Result}. All other packages are internal and may change.
 */
package gridveil;
