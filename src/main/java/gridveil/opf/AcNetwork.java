package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.grid.Branch;
import gridveil.grid.BusPair;
import gridveil.grid.Grid;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Quadratic;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Exact AC power flow: the products are those of real voltages e + j f. */
final class AcNetwork extends ProductSpace {
    private final Map<Integer, Phasor> voltages = new HashMap<>();

    AcNetwork(ProblemBuilder problem, Grid grid) {
        super(problem, grid);
        // Turning all voltages of a piece changes nothing, so one is held, unless the neighbours' voltages hold it.
        Set<Integer> held = grid.modelling().sharesVoltages() ? grid.references() : grid.anchors();
        StartingVoltages start = new StartingVoltages(grid, held);
        grid.busIdsWithFarEnds().forEach(bus -> addVoltage(bus, held, start.magnitude(bus), start.radians(bus)));
        spans().forEach(this::tie);
        for (Branch branch : grid.branches()) {
            if (branch.angleDegrees().min() > -90) {
                limitAngleBelow(branch);
            }
            if (branch.angleDegrees().max() < 90) {
                limitAngleAbove(branch);
            }
        }
    }

    private void addVoltage(int bus, Set<Integer> held, double magnitude, double radians) {
        Affine w = squaredVoltage(bus);
        Affine e = held.contains(bus) ? problem.variable(0, Double.POSITIVE_INFINITY) : problem.variable();
        Affine f = held.contains(bus) ? Affine.ZERO : problem.variable();
        problem.startAt(w, magnitude * magnitude);
        problem.startAt(e, magnitude * StrictMath.cos(radians));
        problem.startAt(f, magnitude * StrictMath.sin(radians));
        problem.requireZero(Quadratic.of(w.times(-1)).plus(e, e).plus(f, f));
        voltages.put(bus, new Phasor(e, f));
    }

    /** With u = k (Va - Vb): l = |u|², and v = k Im(Va conj Vb) = Im(u conj Vb). */
    private void tie(Span span) {
        Branch branch = span.strongest();
        Phasor a = voltage(branch.from()).times(1 / branch.ratio(), -branch.shiftDegrees());
        Phasor b = voltage(branch.to());
        Affine real = a.real().minus(b.real()).times(span.k());
        Affine imaginary = a.imaginary().minus(b.imaginary()).times(span.k());
        problem.requireZero(Quadratic.of(span.l().times(-1)).plus(real, real).plus(imaginary, imaginary));
        problem.requireZero(
                Quadratic.of(span.v().times(-1)).plus(imaginary, b.real()).plus(real.times(-1), b.imaginary()));
    }

    private Phasor voltage(int bus) {
        return requireNonNull(voltages.get(bus));
    }

    @Override
    public Affine ofPair(SharedQuantity.Kind kind, BusPair pair) {
        return switch (kind) {
            case E_LOW -> voltage(pair.low()).real();
            case F_LOW -> voltage(pair.low()).imaginary();
            case E_HIGH -> voltage(pair.high()).real();
            case F_HIGH -> voltage(pair.high()).imaginary();
            default -> super.ofPair(kind, pair);
        };
    }
}
