package gridveil.solver;

/** How a solve ended. */
public enum SolverStatus {
    /** Residuals and gap are within the solver's tolerance. */
    SOLVED,
    /** Rounding stopped progress, within 1e-6. */
    NEARLY_SOLVED,
    /** A certificate shows that no point meets the constraints. */
    INFEASIBLE,
    /** A certificate shows a direction along which the cost falls without end. */
    UNBOUNDED,
    /** Progress stopped with neither a solution nor a certificate. */
    STALLED;

    public boolean hasSolution() {
        return this == SOLVED || this == NEARLY_SOLVED;
    }
}
