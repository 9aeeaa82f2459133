/** What an attack implements, and what it gets to work with. */
package gridveil.spi.attack;
