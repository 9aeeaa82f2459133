/** The built-in actions of active adversaries. */
package gridveil.action;
