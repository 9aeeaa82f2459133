/** The built-in screens. */
package gridveil.defence;
