package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.base.Crew;
import gridveil.base.RunFailure;
import gridveil.base.Text;
import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.solver.Affine;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import gridveil.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Subproblem (4b) of one zone, or ADMM's (34a), set up once and solved on any terms. Not thread-safe. */
public final class ZoneProblem {
    /** A change of one bus's active demand. */
    public record Probe(int bus, double extraMw) {}

    /** The dual value and the shared quantities at a probe. */
    public record Probed(double value, Vector shared) {}

    /** Tighter than for probes, since this solve's error enters the sensitivity of every one of them. */
    private static final double BASE_TOLERANCE = 1e-10;

    private final Grid built;
    private final Vector rho;
    private final OpfModel model;
    private final List<Affine> shared;
    private final List<Affine> local;
    private final Map<Integer, ProblemBuilder.Equality> balances = new HashMap<>();
    private final Map<Integer, Double> addedMw = new HashMap<>();

    private final Solver solver;
    private final Crew crew;

    /** Per worker of the crew, made when first needed. Probes leave the zone's own solver alone, for these to follow. */
    private final @Nullable Solver[] probers;

    public ZoneProblem(Grid zone, Penalty penalty) {
        this(zone, penalty, Crew.ALONE);
    }

    /** The crew helps with probes. Each probe is a function of the last solve alone, so who does it cannot matter. */
    public ZoneProblem(Grid zone, Penalty penalty, Crew crew) {
        this.crew = crew;
        probers = new Solver[crew.helpers() + 1];
        built = zone;
        rho = penalty.on(SharedQuantity.of(zone));
        ProblemBuilder problem = new ProblemBuilder();
        model = new OpfModel(problem, zone);
        zone.buses().forEach(bus -> balances.put(bus.id(), model.serveDemand(bus)));
        shared = model.shared();
        local = model.local();
        for (int i = 0; i < shared.size(); i++) {
            problem.addSquaredCost(rho.get(i) / 2, shared.get(i));
        }
        solver = Solvers.of(problem, zone.model(), BASE_TOLERANCE);
    }

    /** The zone with its demands as they stand now. */
    public Grid zone() {
        return addedMw.isEmpty() ? built : built.withBuses(bus -> bus.withDemandMw(bus.demandMw() + addedMw(bus.id())));
    }

    /** From now on the bus has this much more demand than the problem was built with. */
    public void setAddedDemand(int bus, double mw) {
        addedMw.put(bus, mw);
        setBalance(solver, bus, mw);
    }

    /** The result depends on the terms and demands alone, not on what was solved before. */
    public ZoneSolution solve(Terms terms) {
        SolverStatus status = solveOn(terms);
        if (!status.hasSolution()) {
            throw new RunFailure("the subproblem of the zone with bus "
                    + built.buses().get(0).id() + " ended as " + Text.keyword(status) + ", at prices of up to "
                    + Text.rounded(terms.prices().largestMagnitude(), 3));
        }
        return solution();
    }

    /** As {@link #solve}, for demands that the zone may be unable to serve. */
    public Optional<ZoneSolution> trySolve(Terms terms) {
        return solveOn(terms).hasSolution() ? Optional.of(solution()) : Optional.empty();
    }

    /** Solves on the last solve's terms with each change in turn. A result is empty if there is no solution. */
    public List<Optional<Probed>> probe(List<Probe> probes) {
        List<Optional<Probed>> results = new ArrayList<>(Collections.nCopies(probes.size(), Optional.empty()));
        crew.share(probes.size(), worker -> {
            Solver prober = Objects.requireNonNullElseGet(probers[worker], solver::sibling);
            probers[worker] = prober;
            prober.follow(solver);
            return task -> results.set(task, probe(prober, probes.get(task)));
        });
        return results;
    }

    /** How the shared quantities move per MW of a bus's demand, to first order, from the last solve's factorisation. */
    public Vector slopes(int bus) {
        return solver.slopes(requireNonNull(balances.get(bus)), shared).times(1 / built.baseMva());
    }

    private Optional<Probed> probe(Solver prober, Probe probe) {
        setBalance(prober, probe.bus(), addedMw(probe.bus()) + probe.extraMw());
        SolverStatus status = prober.solveNearby();
        setBalance(prober, probe.bus(), addedMw(probe.bus()));
        return status.hasSolution()
                ? Optional.of(new Probed(prober.objective(), prober.values(shared)))
                : Optional.empty();
    }

    private SolverStatus solveOn(Terms terms) {
        solver.resetCost();
        // ρ/2 (y - φ)² = ρ/2 y² - ρ φ y + ρ/2 φ², of which the first term was built in.
        Vector consensus = terms.consensus() == null ? Vector.zeros(shared.size()) : terms.consensus();
        for (int i = 0; i < shared.size(); i++) {
            solver.addCost(terms.prices().get(i) - rho.get(i) * consensus.get(i), shared.get(i));
        }
        solver.addCost(0.5, Affine.constant(consensus.times(rho).dot(consensus)));
        return solver.solve();
    }

    private ZoneSolution solution() {
        return new ZoneSolution(
                solver.objective(), model.dispatch(solver).cost(), solver.values(shared), solver.values(local));
    }

    private double addedMw(int bus) {
        return addedMw.getOrDefault(bus, 0.0);
    }

    private void setBalance(Solver of, int bus, double mw) {
        of.setRightHandSide(requireNonNull(balances.get(bus)), mw / built.baseMva());
    }
}
