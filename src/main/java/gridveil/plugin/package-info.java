/** Loads users' extensions from a source file or a jar, and tells when a failure is theirs. */
package gridveil.plugin;
