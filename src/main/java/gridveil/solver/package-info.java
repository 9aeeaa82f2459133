/** How an optimisation problem is stated and what a solver of it can do. The solvers are in the packages below. */
package gridveil.solver;
