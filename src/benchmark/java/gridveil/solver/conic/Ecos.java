package gridveil.solver.conic;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import gridveil.base.Vector;
import gridveil.solver.Affine;
import gridveil.solver.Dense;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.ProblemData;
import gridveil.solver.sparse.SparseMatrix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * ECOS 2.0.10 at its default tolerances, on a problem stated for Gridveil's solver. It is set up once, and its data
 * are updated for each solve. It has no quadratic cost, so each square becomes a cone of its own.
 */
public final class Ecos implements AutoCloseable {
    private static final NativeLibrary LIBRARY = load();

    /** Byte offsets into ECOS's structs, whose integers have 64 bits in this build. */
    private static final int SOLUTION = 0x20;

    private static final int SETTINGS = 0x1d0;
    private static final int VERBOSE = 0x58;
    private static final double DEFAULT_GAMMA = 0.99;
    private static final long CLOSE_TO_OPTIMAL = 10;

    private final ProblemData stated;
    private final double[] cost;
    private final double[] b;
    private final double[] h;
    private final Columns equalities;
    private final Columns cones;
    private final Memory coneSizes;
    private final Pointer work;

    /** ECOS scales its inputs in place and unscales them at the next update, so two sets take turns. */
    private final List<List<Memory>> buffers;

    private int updates;
    private double[] solution = new double[0];

    /** A matrix in compressed columns. */
    private record Columns(Vector values, Memory starts, Memory rows) {
        static Columns of(SparseMatrix byColumn) {
            return new Columns(
                    Vector.tabulate(byColumn.entries(), byColumn::value),
                    longs(IntStream.rangeClosed(0, byColumn.rows()).map(byColumn::start)),
                    longs(IntStream.range(0, byColumn.entries()).map(byColumn::column)));
        }
    }

    /** The curvature must be diagonal. */
    public Ecos(ProblemBuilder builder) {
        stated = builder.data();
        int variables = stated.q().size();
        int zeros = stated.cones().equalities();
        int[] squared = IntStream.range(0, variables)
                .filter(i -> stated.p().start(i) < stated.p().start(i + 1))
                .toArray();
        cost = Arrays.copyOf(stated.q().toArray(), variables + squared.length);
        b = Arrays.copyOf(stated.b().toArray(), zeros);
        h = Arrays.copyOfRange(stated.b().toArray(), zeros, stated.b().size() + 3 * squared.length);
        SparseMatrix.Builder a = new SparseMatrix.Builder();
        SparseMatrix.Builder g = new SparseMatrix.Builder();
        for (int row = 0; row < stated.a().rows(); row++) {
            for (int entry = stated.a().start(row); entry < stated.a().start(row + 1); entry++) {
                (row < zeros ? a : g)
                        .add(
                                stated.a().column(entry),
                                row < zeros ? row : row - zeros,
                                stated.a().value(entry));
            }
        }
        for (int i = 0; i < squared.length; i++) {
            // x² ≤ t as ‖(t - 1, 2x)‖ ≤ t + 1
            int row = stated.b().size() - zeros + 3 * i;
            cost[variables + i] = stated.p().value(stated.p().start(squared[i])) / 2;
            g.add(variables + i, row, -1);
            g.add(variables + i, row + 1, -1);
            g.add(squared[i], row + 2, -2);
            h[row] = 1;
            h[row + 1] = -1;
        }
        equalities = Columns.of(a.build(cost.length, zeros));
        cones = Columns.of(g.build(cost.length, h.length));
        List<Integer> sizes = Stream.concat(
                        stated.cones().secondOrderSizes().stream(), Collections.nCopies(squared.length, 3).stream())
                .toList();
        coneSizes = longs(sizes.stream().mapToInt(Integer::intValue));
        buffers = Stream.generate(() -> data(cost).stream()
                        .map(array -> new Memory(8L * array.length))
                        .toList())
                .limit(2)
                .toList();
        work = setUp(sizes.size());
    }

    private Pointer setUp(int secondOrderCones) {
        List<Memory> first = fill(cost);
        Pointer made = LIBRARY.getFunction("ECOS_setup").invokePointer(new Object[] {
            (long) cost.length,
            (long) h.length,
            (long) b.length,
            (long) stated.cones().inequalities(),
            (long) secondOrderCones,
            coneSizes,
            0L,
            first.get(0),
            cones.starts(),
            cones.rows(),
            first.get(1),
            equalities.starts(),
            equalities.rows(),
            first.get(2),
            first.get(3),
            first.get(4)
        });
        Pointer settings = made.getPointer(SETTINGS);
        if (settings.getDouble(0) != DEFAULT_GAMMA) {
            throw new IllegalStateException("this build of ECOS lays out its structs differently");
        }
        settings.setLong(VERBOSE, 0);
        return made;
    }

    public void setRightHandSide(ProblemBuilder.Equality equality, double value) {
        b[equality.row()] = stated.b().get(equality.row()) + value;
    }

    /** Solves with these expressions added to the cost at these prices. Empty if ECOS finds no optimum. */
    public OptionalDouble solve(List<Affine> priced, Vector prices) {
        double[] c = cost.clone();
        double constant = stated.constant();
        for (int i = 0; i < priced.size(); i++) {
            priced.get(i).addTo(c, prices.get(i));
            constant += prices.get(i) * priced.get(i).offset();
        }
        LIBRARY.getFunction("ECOS_updateData")
                .invokeVoid(Stream.concat(Stream.of(work), fill(c).stream()).toArray());
        long status = LIBRARY.getFunction("ECOS_solve").invokeLong(new Object[] {work});
        solution = work.getPointer(SOLUTION).getDoubleArray(0, c.length);
        return status == 0 || status == CLOSE_TO_OPTIMAL
                ? OptionalDouble.of(Dense.dot(c, solution) + constant)
                : OptionalDouble.empty();
    }

    public Vector values(List<Affine> expressions) {
        return Vector.tabulate(expressions.size(), i -> expressions.get(i).valueAt(solution));
    }

    /** ECOS does not scale the cost itself, and does best with one of order one. */
    private List<double[]> data(double[] c) {
        double[] scaled = c.clone();
        Dense.setScaled(scaled, 1 / Dense.largestMagnitude(c), c);
        return List.of(cones.values().toArray(), equalities.values().toArray(), scaled, h, b);
    }

    private List<Memory> fill(double[] c) {
        List<Memory> set = buffers.get(updates++ % 2);
        List<double[]> data = data(c);
        for (int i = 0; i < set.size(); i++) {
            set.get(i).write(0, data.get(i), 0, data.get(i).length);
        }
        return set;
    }

    @Override
    public void close() {
        try {
            LIBRARY.getFunction("ECOS_cleanup").invokeVoid(new Object[] {work, 0L});
        } finally {
            // Cleaning up writes into the buffers, so they must not be collected before it ends.
            Reference.reachabilityFence(this);
        }
    }

    private static Memory longs(IntStream values) {
        long[] array = values.asLongStream().toArray();
        Memory memory = new Memory(8L * array.length);
        memory.write(0, array, 0, array.length);
        return memory;
    }

    private static NativeLibrary load() {
        String file = Platform.isMac()
                ? "osx_arm64/libecos.dylib"
                : Platform.isWindows() ? "windows_64/ecos.dll" : "linux_64/libecos.so";
        try {
            return NativeLibrary.getInstance(
                    Native.extractFromResourcePath("/natives/" + file).getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
