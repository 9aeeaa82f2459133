/** What an algorithm, a mechanism, a link model or an attack is written against. It holds no actor, truth or seed. */
package gridveil.spi;
