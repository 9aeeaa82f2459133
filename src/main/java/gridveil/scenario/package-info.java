/** From HOCON to validated records. All bad input is refused here, before anything is solved. */
package gridveil.scenario;
