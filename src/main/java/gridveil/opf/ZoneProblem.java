package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.base.RunFailure;
import gridveil.base.Text;
import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.solver.conic.Affine;
import gridveil.solver.conic.ConicSolver;
import gridveil.solver.conic.ProblemBuilder;
import gridveil.solver.conic.SolverStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Subproblem (4b) of one zone, or ADMM's (34a), set up once and solved on any terms. Not thread-safe. */
public final class ZoneProblem {
    private final Grid zone;
    private final Vector rho;
    private final OpfModel model;
    private final List<Affine> shared;
    private final List<Affine> local;
    private final Map<Integer, ProblemBuilder.Equality> balances = new HashMap<>();
    private final ConicSolver solver;

    public ZoneProblem(Grid zone, Penalty penalty) {
        rho = penalty.on(SharedQuantity.of(zone));
        this.zone = zone;
        ProblemBuilder problem = new ProblemBuilder();
        model = new OpfModel(problem, zone);
        zone.buses().forEach(bus -> balances.put(bus.id(), model.serveDemand(bus)));
        shared = model.shared();
        local = model.local();
        for (int i = 0; i < shared.size(); i++) {
            problem.addSquaredCost(rho.get(i) / 2, shared.get(i));
        }
        solver = new ConicSolver(problem.build());
    }

    public Grid zone() {
        return zone;
    }

    /** The result depends on the terms alone, not on what was solved before. */
    public ZoneSolution solve(Terms terms) {
        solver.resetCost();
        // ρ/2 (y - φ)² = ρ/2 y² - ρ φ y + ρ/2 φ², of which the first term was built in.
        Vector consensus = terms.consensus() == null ? Vector.zeros(shared.size()) : terms.consensus();
        for (int i = 0; i < shared.size(); i++) {
            solver.addCost(terms.prices().get(i) - rho.get(i) * consensus.get(i), shared.get(i));
        }
        solver.addCost(0.5, Affine.constant(consensus.times(rho).dot(consensus)));
        SolverStatus status = solver.solve();
        if (!status.hasSolution()) {
            throw new RunFailure("the subproblem of the zone with bus "
                    + zone.buses().get(0).id() + " ended as " + Text.keyword(status) + ", at prices of up to "
                    + Text.rounded(terms.prices().largestMagnitude(), 3));
        }
        return new ZoneSolution(
                solver.objective(), model.generationCost(solver), solver.values(shared), solver.values(local));
    }

    /** The shared quantities on the last solve's terms with more demand at one bus; empty if none is found. */
    public Optional<Vector> probe(int bus, double extraMw) {
        ProblemBuilder.Equality balance = requireNonNull(balances.get(bus));
        solver.setRightHandSide(balance, extraMw / zone.baseMva());
        SolverStatus status = solver.solveNearby();
        solver.setRightHandSide(balance, 0);
        return status.hasSolution() ? Optional.of(solver.values(shared)) : Optional.empty();
    }
}
