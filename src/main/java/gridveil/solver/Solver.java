package gridveil.solver;

import gridveil.base.Vector;
import java.util.List;

/** Solves one problem again and again as its linear cost and right-hand sides change. Not thread-safe. */
public interface Solver {
    /** Returns to the cost that the problem was built with. */
    void resetCost();

    void addCost(double factor, Affine expression);

    /** Requires the equality's expression to equal {@code value} in place of zero. */
    void setRightHandSide(ProblemBuilder.Equality equality, double value);

    /** Tells a solver of local optima where a variable sets out from now on. A constant is passed over. */
    default void startAt(Affine variable, double value) {}

    /** Solves from scratch. The result depends on the current data alone, not on earlier solves. */
    SolverStatus solve();

    /** The optimal cost. Like {@link #value}, it means something only if the last status had a solution. */
    double objective();

    double value(Affine expression);

    /** How the optimal cost moves per unit of an equality's right-hand side: its multiplier. */
    double marginalCost(ProblemBuilder.Equality equality);

    default Vector values(List<Affine> expressions) {
        return Vector.tabulate(expressions.size(), i -> value(expressions.get(i)));
    }
}
