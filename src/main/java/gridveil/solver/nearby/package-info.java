/** Follows an optimum through a small change of right-hand sides, far faster than an interior-point method can. */
package gridveil.solver.nearby;
