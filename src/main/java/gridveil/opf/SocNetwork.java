package gridveil.opf;

import static java.util.Objects.requireNonNull;

import gridveil.grid.Branch;
import gridveil.grid.BusPair;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import gridveil.solver.conic.Affine;
import gridveil.solver.conic.ProblemBuilder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The second-order cone relaxation of the network: constraints (2b)-(2g), (2j) and (2l) of the paper. */
final class SocNetwork {
    private final ProblemBuilder problem;
    private final Map<Integer, Affine> squaredVoltages = new LinkedHashMap<>();
    private final Map<BusPair, VoltageProduct> products = new LinkedHashMap<>();
    private final Map<Integer, BranchFlows> flows = new HashMap<>();

    SocNetwork(ProblemBuilder problem, Grid grid) {
        this.problem = problem;
        grid.buses().forEach(bus -> addVoltage(bus.id(), bus.voltage()));
        grid.farEnds().forEach(end -> addVoltage(end.id(), end.voltage()));
        grid.branches().stream()
                .sorted(Comparator.comparingDouble(Branch::admittance).reversed())
                .forEach(branch -> products.computeIfAbsent(branch.pair(), pair -> relaxedProduct(branch)));
        for (Branch branch : grid.branches()) {
            VoltageProduct across = oriented(product(branch.pair()), branch);
            BranchFlows flow =
                    BranchFlows.of(branch, squaredVoltage(branch.from()), squaredVoltage(branch.to()), across);
            flows.put(branch.row(), flow);
            limitApparentPower(flow, branch.ratingMva() / grid.baseMva());
            limitAngle(across, branch.angleDegrees());
        }
    }

    Affine squaredVoltage(int bus) {
        return requireNonNull(squaredVoltages.get(bus));
    }

    /** Vlow conj(Vhigh) */
    VoltageProduct product(BusPair pair) {
        return requireNonNull(products.get(pair));
    }

    BranchFlows flows(int branchRow) {
        return requireNonNull(flows.get(branchRow));
    }

    Affine quantity(SharedQuantity shared) {
        return switch (shared.kind()) {
            case PF -> flows(shared.branch()).pf();
            case QF -> flows(shared.branch()).qf();
            case PT -> flows(shared.branch()).pt();
            case QT -> flows(shared.branch()).qt();
            case WR -> product(shared.pair()).real();
            case WI -> product(shared.pair()).imaginary();
        };
    }

    private void addVoltage(int bus, Range limits) {
        squaredVoltages.put(bus, problem.variable(limits.min() * limits.min(), limits.max() * limits.max()));
    }

    /**
     * Requires wr² + wi² ≤ wa wb, in variables that are of order one on the pair's strongest branch. There wa, wb
     * and wr agree to many digits, and stated directly the cone would rest on their rounded differences.
     *
     * <p>With a the from end behind its transformer, k the admittance, m = (wa + wb) / 2 and d = (wa - wb) / 2,
     * put wr = m - l / 2k² and wi = v / k. Then l is the squared current, and the same cone reads
     * (k d)² + v² ≤ l (m - l / 4k²).
     */
    private VoltageProduct relaxedProduct(Branch branch) {
        double k = Math.max(1, branch.admittance());
        Affine wa = squaredVoltage(branch.from()).times(1 / (branch.ratio() * branch.ratio()));
        Affine wb = squaredVoltage(branch.to());
        Affine m = wa.plus(wb).times(0.5);
        Affine l = problem.variable();
        Affine v = problem.variable();
        Affine rest = m.plus(-1 / (4 * k * k), l);
        problem.requireNormAtMost(rest.plus(l), rest.minus(l), wa.minus(wb).times(k), v.times(2));
        VoltageProduct behind = new VoltageProduct(m.plus(-1 / (2 * k * k), l), v.times(1 / k));
        return oriented(behind.times(branch.ratio(), branch.shiftDegrees()), branch);
    }

    /** Turns a product in the pair's direction into one in the branch's, or back. */
    private static VoltageProduct oriented(VoltageProduct product, Branch branch) {
        return branch.from() < branch.to() ? product : product.conjugate();
    }

    private void limitApparentPower(BranchFlows flow, double rating) {
        if (Double.isFinite(rating)) {
            problem.requireNormAtMost(Affine.constant(rating), flow.pf(), flow.qf());
            problem.requireNormAtMost(Affine.constant(rating), flow.pt(), flow.qt());
        }
    }

    /** tan(min) wr ≤ wi ≤ tan(max) wr, which describes the limits only while both lie inside ±90 degrees. */
    private void limitAngle(VoltageProduct across, Range degrees) {
        if (degrees.min() > -90 && degrees.max() < 90) {
            problem.requireNonnegative(across.times(1, -degrees.min()).imaginary());
            problem.requireNonnegative(across.times(-1, -degrees.max()).imaginary());
        }
    }
}
