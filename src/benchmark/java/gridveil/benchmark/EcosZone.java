package gridveil.benchmark;

import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.opf.OpfModel;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.conic.Ecos;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A zone's subproblem, in the same formulation as Gridveil's, solved by ECOS. */
final class EcosZone implements AutoCloseable {
    private final Grid zone;
    private final List<Affine> shared;
    private final Map<Integer, ProblemBuilder.Equality> balances = new HashMap<>();
    private final Ecos ecos;

    EcosZone(Grid zone) {
        this.zone = zone;
        ProblemBuilder problem = new ProblemBuilder();
        OpfModel model = new OpfModel(problem, zone);
        zone.buses().forEach(bus -> balances.put(bus.id(), model.serveDemand(bus)));
        shared = model.shared();
        ecos = new Ecos(problem);
    }

    OptionalDouble value(Vector prices) {
        return ecos.solve(shared, prices);
    }

    Vector sensitivity(Vector prices, double beta) {
        return Bench.sensitivity(zone, beta, (bus, extraMw) -> {
            ecos.setRightHandSide(balances.get(bus.id()), extraMw / zone.baseMva());
            boolean solved = value(prices).isPresent();
            ecos.setRightHandSide(balances.get(bus.id()), 0);
            return solved ? Optional.of(ecos.values(shared)) : Optional.empty();
        });
    }

    @Override
    public void close() {
        ecos.close();
    }
}
