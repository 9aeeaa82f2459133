package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.grid.Branch;
import gridveil.grid.Bus;
import gridveil.grid.BusPair;
import gridveil.grid.Cost;
import gridveil.grid.Generator;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import gridveil.solver.conic.Affine;
import gridveil.solver.conic.ConicSolver;
import gridveil.solver.conic.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Problem (2) for a grid or a zone, but for the active demands: network, generators, costs and reactive balance.
 * Each problem built on it says for itself what the active supply at a bus must equal.
 */
public final class OpfModel {
    private final Grid grid;
    private final ProblemBuilder problem;
    private final SocNetwork network;
    private final List<Affine> activeOutput = new ArrayList<>();
    private final List<Affine> reactiveOutput = new ArrayList<>();
    private final Map<Integer, Affine> activeSupply = new HashMap<>();
    private final Map<Integer, Affine> reactiveSupply = new HashMap<>();

    public OpfModel(ProblemBuilder problem, Grid grid) {
        this.problem = problem;
        this.grid = grid;
        network = new SocNetwork(problem, grid);
        for (Generator unit : grid.generators()) {
            Affine active = output(unit.mw(), unit.activeCost());
            Affine reactive = output(unit.mvar(), unit.reactiveCost());
            activeOutput.add(active);
            reactiveOutput.add(reactive);
            supply(unit.bus(), 1, active, reactive);
        }
        for (Branch branch : grid.branches()) {
            BranchFlows flow = network.flows(branch.row());
            supply(branch.from(), -1, flow.pf(), flow.qf());
            supply(branch.to(), -1, flow.pt(), flow.qt());
        }
        for (Bus bus : grid.buses()) {
            Affine perMw = network.squaredVoltage(bus.id()).times(1 / grid.baseMva());
            supply(bus.id(), 1, perMw.times(-bus.shuntMw()), perMw.times(bus.shuntMvar()));
            problem.requireZero(requireNonNull(reactiveSupply.get(bus.id())).plus(-bus.demandMvar() / grid.baseMva()));
        }
    }

    /** Generation at a bus less what its branches and its shunt take: the demand that it serves, by (2h). */
    public Affine activeSupply(int bus) {
        return requireNonNull(activeSupply.get(bus));
    }

    /** Requires a bus to serve its own demand. The right-hand side is then demand on top of that, per unit. */
    public ProblemBuilder.Equality serveDemand(Bus bus) {
        return problem.requireZero(activeSupply(bus.id()).plus(-bus.demandMw() / grid.baseMva()));
    }

    /** The paper's y, in the order of {@link SharedQuantity#of}. */
    public List<Affine> shared() {
        return SharedQuantity.of(grid).stream().map(network::quantity).toList();
    }

    /** The paper's x: flows and products of interior branches, squared voltages, then all P and all Q outputs. */
    public List<Affine> local() {
        Set<Branch> ties = Set.copyOf(grid.ties());
        List<Affine> local = new ArrayList<>();
        Set<BusPair> seen = new HashSet<>();
        for (Branch branch : grid.branches()) {
            if (!ties.contains(branch)) {
                BranchFlows flow = network.flows(branch.row());
                local.addAll(List.of(flow.pf(), flow.qf(), flow.pt(), flow.qt()));
                if (seen.add(branch.pair())) {
                    VoltageProduct product = network.product(branch.pair());
                    local.addAll(List.of(product.real(), product.imaginary()));
                }
            }
        }
        grid.buses().forEach(bus -> local.add(network.squaredVoltage(bus.id())));
        grid.farEnds().forEach(end -> local.add(network.squaredVoltage(end.id())));
        local.addAll(activeOutput);
        local.addAll(reactiveOutput);
        return local;
    }

    /** What the generators cost at a solver's solution, without any other term of its objective. */
    double generationCost(ConicSolver solver) {
        double cost = 0;
        for (int i = 0; i < activeOutput.size(); i++) {
            Generator unit = grid.generators().get(i);
            cost += unit.activeCost().at(grid.baseMva() * solver.value(activeOutput.get(i)));
            cost += unit.reactiveCost().at(grid.baseMva() * solver.value(reactiveOutput.get(i)));
        }
        return cost;
    }

    private void supply(int bus, double sign, Affine active, Affine reactive) {
        activeSupply.merge(bus, active.times(sign), Affine::plus);
        reactiveSupply.merge(bus, reactive.times(sign), Affine::plus);
    }

    private Affine output(Range limits, Cost cost) {
        double base = grid.baseMva();
        Affine output = problem.variable(limits.min() / base, limits.max() / base);
        if (cost instanceof Cost.Quadratic quadratic) {
            problem.addSquaredCost(quadratic.square() * base * base, output);
            problem.addCost(output.times(quadratic.linear() * base).plus(quadratic.constant()));
        } else if (cost instanceof Cost.Piecewise piecewise) {
            // The cost is counted in units of the steepest slope, to keep its variable as large as the others.
            double unit = base
                    * piecewise.lines().stream()
                            .mapToDouble(line -> Math.abs(line.slope()))
                            .reduce(1, Math::max);
            Affine above = problem.variable();
            for (Cost.Line line : piecewise.lines()) {
                problem.requireNonnegative(
                        above.plus(-line.slope() * base / unit, output).plus(-line.intercept() / unit));
            }
            problem.addCost(above.times(unit));
        }
        return output;
    }
}
