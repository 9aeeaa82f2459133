/** Virtual time, and what happens to a message between its sender and its receiver. Times are whole nanoseconds. */
package gridveil.network;
