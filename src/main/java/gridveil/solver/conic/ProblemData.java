package gridveil.solver.conic;

import gridveil.base.Vector;
import gridveil.solver.sparse.SparseMatrix;

/** A problem as stated: minimise ½ xᵀP x + qᵀx + constant, subject to A x + s = b with s in the cones. */
record ProblemData(SparseMatrix p, Vector q, double constant, SparseMatrix a, Vector b, ConeLayout cones) {}
