/** From messages on the wire to estimates: what a tap lets through, and how it is pieced into rounds and windows. */
package gridveil.adversary;
