package gridveil.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gridveil.base.Vector;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.RawStore;

class PivotingLdlTest {
    private record Factored(PivotingLdl factor, int negative) {
        static Factored of(double[][] symmetric) {
            SparseMatrix.Builder builder = new SparseMatrix.Builder();
            for (int row = 0; row < symmetric.length; row++) {
                for (int column = 0; column <= row; column++) {
                    if (column == row || symmetric[row][column] != 0) {
                        builder.add(row, column, symmetric[row][column]);
                    }
                }
            }
            SparseMatrix lower = builder.build(symmetric.length, symmetric.length);
            PivotingLdl factor = new PivotingLdl(new FrontalTree(lower));
            double[] entries = IntStream.range(0, lower.entries())
                    .mapToDouble(lower::value)
                    .toArray();
            return new Factored(factor, factor.factorise(entries, 0.01));
        }
    }

    /** Half the diagonal is zero, so no order of single pivots will do. The ring keeps it regular. */
    private static double[][] indefinite(Random random) {
        int size = 5 + random.nextInt(60);
        double[][] matrix = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column : new int[] {(row + 1) % size, random.nextInt(size)}) {
                matrix[row][column] = random.nextGaussian();
                matrix[column][row] = matrix[row][column];
            }
            matrix[row][row] = random.nextBoolean() ? 0 : random.nextGaussian();
        }
        return matrix;
    }

    @Property(tries = 100, seed = "1")
    void solvesAndHasTheInertiaOfTheEigenvalues(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = indefinite(random);
        RawStore dense = RawStore.wrap(matrix);
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(dense, true);
        eigen.decompose(dense);
        Vector truth = Vector.of(random.doubles(matrix.length).toArray());
        double[] solved =
                Stream.of(matrix).mapToDouble(row -> Vector.of(row).dot(truth)).toArray();

        Factored factored = Factored.of(matrix);
        factored.factor().solve(solved);

        assertThat(solved).containsExactly(truth.toArray(), within(1e-6));
        assertThat((long) factored.negative())
                .isEqualTo(eigen.getEigenvalues().stream()
                        .filter(value -> value.doubleValue() < 0)
                        .count());
    }

    @Test
    void knowsASingularMatrix() {
        assertThat(Factored.of(new double[][] {{1, 2}, {2, 4}}).negative()).isEqualTo(PivotingLdl.SINGULAR);
    }
}
