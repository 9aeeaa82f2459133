package gridveil.opf;

import gridveil.base.Vector;
import gridveil.grid.Branch;
import gridveil.grid.Bus;
import gridveil.grid.Grid;
import gridveil.solver.ProblemBuilder;
import gridveil.solver.Solver;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A whole grid that serves its demands: what the central problem and the settlement have in common. */
final class WholeGridModel {
    final ProblemBuilder problem = new ProblemBuilder();
    final OpfModel model;

    private final Grid grid;
    private final List<ProblemBuilder.Equality> balances;

    WholeGridModel(Grid grid) {
        this.grid = grid;
        model = new OpfModel(problem, grid);
        balances = grid.buses().stream().map(model::serveDemand).toList();
    }

    Solver newSolver() {
        return Solvers.central(problem, grid.model());
    }

    OperatingPoint operatingPoint(Solver solver) {
        return new OperatingPoint(
                model.dispatch(solver),
                IntStream.range(0, balances.size())
                        .mapToObj(i -> atBus(grid.buses().get(i), balances.get(i), solver))
                        .toList(),
                grid.branches().stream().map(branch -> onBranch(branch, solver)).toList());
    }

    private OperatingPoint.AtBus atBus(Bus bus, ProblemBuilder.Equality balance, Solver solver) {
        Formulation formulation = model.formulation();
        OptionalDouble radians = formulation.angle(bus.id(), solver);
        return new OperatingPoint.AtBus(
                bus,
                Math.sqrt(Math.max(solver.value(formulation.squaredVoltage(bus.id())), 0)),
                radians.isPresent() ? StrictMath.toDegrees(radians.getAsDouble()) : null,
                solver.marginalCost(balance) / grid.baseMva());
    }

    private OperatingPoint.OnBranch onBranch(Branch branch, Solver solver) {
        BranchFlows flow = model.formulation().flows(branch.row());
        Vector power = solver.values(List.of(flow.pf(), flow.qf(), flow.pt(), flow.qt()))
                .times(grid.baseMva());
        return new OperatingPoint.OnBranch(branch, power.get(0), power.get(1), power.get(2), power.get(3));
    }
}
