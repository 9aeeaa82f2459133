package gridveil.solver;

import java.util.Arrays;

/** The part of a solver that keeps the cost, the right-hand sides and the solution in the units they were stated in. */
public abstract class StatedSolver implements Solver {
    protected final ProblemData stated;
    protected final double[] q;

    /** What each equality's expression must equal. */
    protected final double[] rightHandSides;

    protected final double[] solution;
    private double constant;

    protected StatedSolver(ProblemData stated) {
        this.stated = stated;
        q = stated.q().toArray();
        constant = stated.constant();
        rightHandSides = new double[stated.cones().equalities()];
        solution = new double[q.length];
    }

    @Override
    public final void resetCost() {
        Arrays.setAll(q, stated.q()::get);
        constant = stated.constant();
    }

    @Override
    public final void addCost(double factor, Affine expression) {
        expression.addTo(q, factor);
        constant += factor * expression.offset();
    }

    @Override
    public final void setRightHandSide(ProblemBuilder.Equality equality, double value) {
        rightHandSides[equality.row()] = value;
    }

    protected final void copyDataFrom(StatedSolver other) {
        System.arraycopy(other.q, 0, q, 0, q.length);
        System.arraycopy(other.rightHandSides, 0, rightHandSides, 0, rightHandSides.length);
        constant = other.constant;
    }

    @Override
    public final double objective() {
        return objectiveAt(solution);
    }

    protected final double objectiveAt(double[] x) {
        double[] px = new double[q.length];
        stated.p().multiply(x, px);
        return Dense.dot(x, px) / 2 + Dense.dot(x, q) + constant;
    }

    @Override
    public final double value(Affine expression) {
        return expression.valueAt(solution);
    }
}
