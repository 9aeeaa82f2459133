/** What a screen implements, and how a node applies the scenario's screens to the answers that it receives. */
package gridveil.spi.defence;
