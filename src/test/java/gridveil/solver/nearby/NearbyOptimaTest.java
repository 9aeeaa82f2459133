package gridveil.solver.nearby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gridveil.base.Vector;
import gridveil.solver.Affine;
import gridveil.solver.ParametricSolver;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.ProblemData;
import gridveil.solver.conic.ConicProblem;
import gridveil.solver.conic.ConicSolver;
import gridveil.solver.nonlinear.NonlinearProblem;
import gridveil.solver.nonlinear.NonlinearSolver;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NearbyOptimaTest {
    /** Three units at 10, 20 and 30 $/MWh and 1 MW each serve 0.9 MW. A cone that never binds picks the solver's path. */
    @ParameterizedTest
    @CsvSource({"0.05, 0.05, 0, 0", "-0.5, -0.5, 0, 0", "0.6, 0.1, 0.5, 0", "1.5, 0.1, 1, 0.4"})
    void aMovePassesEveryLimitOnItsWay(double more, double first, double second, double third) {
        assertThat(solvers().map(solver -> move(solver, more)))
                .allSatisfy(move -> assertThat(move.orElseThrow().toArray())
                        .containsExactly(new double[] {first, second, third}, within(1e-5)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.101, 3, -0.901})
    void aChangeWithoutASolutionGivesNoMove(double more) {
        assertThat(solvers().map(solver -> move(solver, more))).allMatch(Optional::isEmpty);
    }

    private static Stream<Function<ProblemData, ParametricSolver>> solvers() {
        return Stream.of(
                data -> new ConicSolver(new ConicProblem(data)),
                data -> new NonlinearSolver(new NonlinearProblem(data)));
    }

    private static Optional<Vector> move(Function<ProblemData, ParametricSolver> newSolver, double more) {
        ProblemBuilder problem = new ProblemBuilder();
        List<Affine> units = List.of(problem.variable(0, 1), problem.variable(0, 1), problem.variable(0, 1));
        IntStream.range(0, 3).forEach(i -> problem.addCost(units.get(i).times(10 * (i + 1))));
        problem.requireNormAtMost(Affine.constant(5), units.get(0), units.get(1));
        ProblemBuilder.Equality balance =
                problem.requireZero(units.stream().reduce(Affine.constant(-0.9), Affine::plus));
        ParametricSolver leader = newSolver.apply(problem.data());
        leader.solve();
        ParametricSolver follower = leader.sibling();
        follower.follow(leader);
        NearbyOptima nearby = new NearbyOptima(follower, units);
        nearby.restart();
        follower.setRightHandSide(balance, more);
        return nearby.move();
    }
}
