/** The simulator's view of a run, from ground truth that no participant has. */
package gridveil.scoring;
