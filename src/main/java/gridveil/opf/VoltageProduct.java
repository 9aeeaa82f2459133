package gridveil.opf;

import gridveil.solver.conic.Affine;

/** One bus's voltage times the conjugate of another's: the paper's wr + j wi. */
record VoltageProduct(Affine real, Affine imaginary) {
    VoltageProduct conjugate() {
        return new VoltageProduct(real, imaginary.times(-1));
    }

    /** This times magnitude exp(j angle). */
    VoltageProduct times(double magnitude, double degrees) {
        double cos = magnitude * StrictMath.cos(StrictMath.toRadians(degrees));
        double sin = magnitude * StrictMath.sin(StrictMath.toRadians(degrees));
        return new VoltageProduct(
                real.times(cos).plus(-sin, imaginary), real.times(sin).plus(cos, imaginary));
    }
}
