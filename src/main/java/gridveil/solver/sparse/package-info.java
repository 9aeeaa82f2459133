/** Sparse matrices, a fill-reducing ordering, and the LDLᵀ factorisation of quasi-definite systems. */
package gridveil.solver.sparse;
