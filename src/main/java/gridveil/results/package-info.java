/** Run folders: their files and the formats of those. */
package gridveil.results;
