package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.base.Vector;
import gridveil.grid.Branch;
import gridveil.grid.BusPair;
import gridveil.grid.Grid;
import gridveil.grid.SharedQuantity;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Quadratic;
import gridveil.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Exact AC power flow: the products are those of real voltages e + j f. */
final class AcFormulation extends ProductSpace {
    private final Map<Integer, Phasor> voltages = new HashMap<>();
    private final StartingVoltages start;

    /** The pieces of a zone that only its neighbours' voltages keep from turning. */
    private final List<FreePiece> freePieces;

    /** A voltage that is shared: its bus, and where its real part stands among the shared quantities. */
    private record SharedVoltage(int bus, int index) {}

    private record FreePiece(List<Integer> buses, List<SharedVoltage> boundary) {}

    AcFormulation(ProblemBuilder problem, Grid grid, CurrentScale scale) {
        super(problem, grid, scale);
        // Turning all voltages of a piece changes nothing, so one is held, unless the neighbours' voltages hold it.
        Set<Integer> held = grid.modelling().sharesVoltages() ? grid.references() : grid.anchors();
        start = new StartingVoltages(grid, held);
        freePieces = grid.pieces().stream()
                .filter(piece -> Collections.disjoint(piece, held))
                .map(piece -> new FreePiece(piece, boundary(Set.copyOf(piece), SharedQuantity.of(grid))))
                .toList();
        grid.busIdsWithFarEnds().forEach(bus -> addVoltage(bus, held, start.magnitude(bus), start.radians(bus)));
        spans().forEach(this::tie);
        grid.branches().forEach(this::limitAngle);
    }

    private static List<SharedVoltage> boundary(Set<Integer> piece, List<SharedQuantity> shared) {
        List<SharedVoltage> boundary = new ArrayList<>();
        for (int i = 0; i < shared.size(); i++) {
            BusPair pair = shared.get(i).pair();
            SharedQuantity.Kind kind = shared.get(i).kind();
            if (piece.contains(pair.low())
                    && (kind == SharedQuantity.Kind.E_LOW || kind == SharedQuantity.Kind.E_HIGH)) {
                boundary.add(new SharedVoltage(kind == SharedQuantity.Kind.E_LOW ? pair.low() : pair.high(), i));
            }
        }
        return boundary;
    }

    /** Turns each free piece to face its boundary. Newton steps would creep round the circle, since they go straight. */
    @Override
    public void startNear(Vector shared, Solver solver) {
        for (FreePiece piece : freePieces) {
            // The angle of Σ shared conj(start).
            double real = 0;
            double imaginary = 0;
            for (SharedVoltage end : piece.boundary()) {
                double cos = StrictMath.cos(start.radians(end.bus()));
                double sin = StrictMath.sin(start.radians(end.bus()));
                real += shared.get(end.index()) * cos + shared.get(end.index() + 1) * sin;
                imaginary += shared.get(end.index() + 1) * cos - shared.get(end.index()) * sin;
            }
            double turn = StrictMath.atan2(imaginary, real);
            for (int bus : piece.buses()) {
                solver.startAt(voltage(bus).real(), start.magnitude(bus) * StrictMath.cos(start.radians(bus) + turn));
                solver.startAt(
                        voltage(bus).imaginary(), start.magnitude(bus) * StrictMath.sin(start.radians(bus) + turn));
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

    @Override
    public OptionalDouble angle(int bus, Solver solver) {
        return OptionalDouble.of(StrictMath.atan2(
                solver.value(voltage(bus).imaginary()),
                solver.value(voltage(bus).real())));
    }
}
