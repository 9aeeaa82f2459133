/**
 * Gridveil's API for running simulations: load a {@link gridveil.Scenario}, run it as a {@link gridveil.Simulation}, follow
 * each {@link gridveil.Round} and read the {@link gridveil.Result}. A {@link gridveil.Plugin} adds extensions that are
 * written against {@link gridveil.spi}. All else is internal and may change.
 */
package gridveil;
