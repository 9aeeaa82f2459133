/** Linear and quadratic programs through ojAlgo. */
package gridveil.solver.ojalgo;
