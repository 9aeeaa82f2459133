/** What a model of delay or of another effect on a link implements. */
package gridveil.spi.link;
