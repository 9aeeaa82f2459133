/** The protocol among neighbouring zones, for algorithms that give only a zone's arithmetic at one border. */
package gridveil.spi.peer;
