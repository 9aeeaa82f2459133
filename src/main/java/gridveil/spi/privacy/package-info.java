/** What a privacy mechanism implements, and what it may claim. */
package gridveil.spi.privacy;
