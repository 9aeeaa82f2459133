/** The folders of runs and studies: their files, and the formats of those. */
package gridveil.results;
