/**
 * A primal-dual interior-point method for convex quadratic costs over linear and second-order cones:
 *
 * <pre>minimise ½ xᵀP x + qᵀx   subject to   A x + s = b,  s ∈ K</pre>
 *
 * <p>{@link gridveil.solver.ProblemBuilder} states a problem and {@link gridveil.solver.conic.ConicSolver}
 * solves it. The equations are in docs/solver.md.
 */
package gridveil.solver.conic;
