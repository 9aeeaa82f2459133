/** Work that takes many runs. */
package gridveil.study;
