package gridveil.opf;

import gridveil.solver.Affine;

/** A complex quantity: a voltage e + j f, or one voltage times the conjugate of another, the paper's wr + j wi. */
record Phasor(Affine real, Affine imaginary) {

    Phasor conjugate() {
        return new Phasor(real, imaginary.times(-1));
    }

    /** This times magnitude exp(j angle). */
    Phasor times(double magnitude, double degrees) {
        double cos = magnitude * StrictMath.cos(StrictMath.toRadians(degrees));
        double sin = magnitude * StrictMath.sin(StrictMath.toRadians(degrees));
        return new Phasor(real.times(cos).plus(-sin, imaginary), real.times(sin).plus(cos, imaginary));
    }
}
