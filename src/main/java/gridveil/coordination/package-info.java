/** The protocol between zones and aggregator, as plain state machines that know nothing of time or actors. */
package gridveil.coordination;
