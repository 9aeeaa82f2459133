/** The participants as Akka Typed actors. They route; the packages below them compute. */
package gridveil.actors;
