/** The protocol between zones and an aggregator, for algorithms that give only the aggregator's arithmetic. */
package gridveil.spi.star;
