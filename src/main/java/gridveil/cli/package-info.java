/** The command line: one class per command. Results go to standard output, and all else to standard error. */
package gridveil.cli;
