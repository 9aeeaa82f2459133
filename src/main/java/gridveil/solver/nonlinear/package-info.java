/**
 * A primal-dual interior-point method that finds a local optimum of a quadratic cost under quadratic constraints. The
 * equations are in docs/solver.md.
 */
package gridveil.solver.nonlinear;
