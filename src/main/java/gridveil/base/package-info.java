/** What every other package needs: errors, immutable vectors, named random streams and text input. */
package gridveil.base;
