package gridveil.benchmark;

import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.opf.OpfModel;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.conic.Ecos;
import gridveil.spi.Objective;
import gridveil.spi.privacy.Neighbours;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A zone's subproblem, in the same formulation as Gridveil's, solved by ECOS. */
final class EcosZone implements AutoCloseable {
    private final Grid zone;
    private final List<Affine> shared;
    private final Map<Integer, ProblemBuilder.Equality> balances = new HashMap<>();
    private final Ecos ecos;

    /** {@code weights} are those of every objective that it will get. */
    EcosZone(Grid zone, Vector weights) {
        this.zone = zone;
        ProblemBuilder problem = new ProblemBuilder();
        OpfModel model = new OpfModel(problem, zone);
        zone.buses().forEach(bus -> balances.put(bus.id(), model.serveDemand(bus)));
        // Ecos takes squares of single variables only.
        shared = model.shared().stream()
                .map(quantity -> weights.largestMagnitude() > 0 ? problem.variableFor(quantity) : quantity)
                .toList();
        IntStream.range(0, shared.size()).forEach(i -> problem.addSquaredCost(weights.get(i) / 2, shared.get(i)));
        ecos = new Ecos(problem);
    }

    OptionalDouble value(Objective objective) {
        Vector pull = objective.weights().times(objective.centre());
        return ecos.solve(shared, objective.prices().minus(pull)).stream()
                .map(value -> value + pull.dot(objective.centre()) / 2)
                .findFirst();
    }

    Vector sensitivity(Objective objective, Neighbours neighbours) {
        return Bench.sensitivity(zone, neighbours, (bus, extraMw) -> {
            ecos.setRightHandSide(balances.get(bus.id()), extraMw / zone.baseMva());
            boolean solved = value(objective).isPresent();
            ecos.setRightHandSide(balances.get(bus.id()), 0);
            return solved ? Optional.of(ecos.values(shared)) : Optional.empty();
        });
    }

    @Override
    public void close() {
        ecos.close();
    }
}
