/** What an active adversary's action implements. */
package gridveil.spi.action;
