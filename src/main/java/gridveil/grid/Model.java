package gridveil.grid;

/** The laws that a grid is taken to obey. */
public enum Model {
    /** The second-order cone relaxation of AC power flow. */
    SOC,
    /** Exact AC power flow, which is nonconvex: an optimum is a local one. */
    AC,
    /** Lossless active power flow, linear in the voltage angles. */
    DC
}
