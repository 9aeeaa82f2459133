package gridveil;

import gridveil.grid.Branch;
import gridveil.grid.Bus;
import gridveil.grid.Generator;
import gridveil.grid.Grid;
import gridveil.grid.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The power-flow equations in polar form, from the admittance matrix of MATPOWER's manual. It shares no code with the
 * models, which work in rectangular voltages, so it is a second opinion on their results.
 */
public final class PowerFlowCheck {
    private record Voltage(double magnitude, double radians) {}

    private record Power(double mw, double mvar) {
        Power plus(Power other) {
            return new Power(mw + other.mw, mvar + other.mvar);
        }

        Power negated() {
            return new Power(-mw, -mvar);
        }

        double size() {
            return Math.hypot(mw, mvar);
        }
    }

    private final Grid grid;
    private final Map<Integer, Voltage> voltages = new HashMap<>();
    private final Map<Integer, Power> surplus = new HashMap<>();
    private double worstFlow;
    private double worstLimit;

    /** Reads buses.csv, branches.csv and dispatch.csv from the folder. */
    public PowerFlowCheck(Grid grid, Path folder) throws IOException {
        this.grid = grid;
        for (Map<String, String> row : Fixtures.tableWithoutWallTimes(folder.resolve("buses.csv"))) {
            voltages.put(
                    Integer.valueOf(row.get("bus")),
                    new Voltage(number(row, "vm"), Math.toRadians(number(row, "va_degrees"))));
        }
        grid.buses().forEach(this::consume);
        List<Map<String, String>> dispatch = Fixtures.tableWithoutWallTimes(folder.resolve("dispatch.csv"));
        for (int i = 0; i < grid.generators().size(); i++) {
            supply(grid.generators().get(i), new Power(number(dispatch.get(i), "mw"), number(dispatch.get(i), "mvar")));
        }
        List<Map<String, String>> flows = Fixtures.tableWithoutWallTimes(folder.resolve("branches.csv"));
        for (int i = 0; i < grid.branches().size(); i++) {
            carry(grid.branches().get(i), flows.get(i));
        }
    }

    /** The largest error in a bus's balance, in a written flow or beyond a limit, per unit. */
    public double largestResidual() {
        double worstBalance =
                surplus.values().stream().mapToDouble(Power::size).max().orElseThrow();
        return Math.max(worstLimit, Math.max(worstBalance, worstFlow) / grid.baseMva());
    }

    private void consume(Bus bus) {
        double magnitude = voltages.get(bus.id()).magnitude();
        double squared = magnitude * magnitude;
        surplus.put(
                bus.id(),
                new Power(-bus.demandMw() - bus.shuntMw() * squared, -bus.demandMvar() + bus.shuntMvar() * squared));
        limit(bus.voltage(), magnitude, 1);
    }

    private void supply(Generator unit, Power output) {
        surplus.merge(unit.bus(), output, Power::plus);
        limit(unit.mw(), output.mw(), grid.baseMva());
        limit(unit.mvar(), output.mvar(), grid.baseMva());
    }

    private void carry(Branch branch, Map<String, String> written) {
        Voltage from = voltages.get(branch.from());
        Voltage to = voltages.get(branch.to());
        Voltage behindTap =
                new Voltage(from.magnitude() / branch.ratio(), from.radians() - Math.toRadians(branch.shiftDegrees()));
        enter(
                branch,
                branch.from(),
                flow(branch, behindTap, to),
                new Power(number(written, "pf_mw"), number(written, "qf_mvar")));
        enter(
                branch,
                branch.to(),
                flow(branch, to, behindTap),
                new Power(number(written, "pt_mw"), number(written, "qt_mvar")));
        limit(branch.angleDegrees(), Math.toDegrees(from.radians() - to.radians()), Math.toDegrees(1));
    }

    private void enter(Branch branch, int bus, Power flow, Power written) {
        surplus.merge(bus, flow.negated(), Power::plus);
        worstFlow = Math.max(worstFlow, flow.plus(written.negated()).size());
        limit(new Range(0, branch.ratingMva()), flow.size(), grid.baseMva());
    }

    /** S = V (y (V - U) + jb/2 V)*, into the π model at the end whose voltage is V. */
    private Power flow(Branch branch, Voltage near, Voltage far) {
        double impedanceSquared = branch.resistance() * branch.resistance() + branch.reactance() * branch.reactance();
        double g = branch.resistance() / impedanceSquared;
        double b = -branch.reactance() / impedanceSquared;
        double own = near.magnitude() * near.magnitude();
        double inPhase = own - near.magnitude() * far.magnitude() * Math.cos(near.radians() - far.radians());
        double across = near.magnitude() * far.magnitude() * Math.sin(near.radians() - far.radians());
        return new Power(
                grid.baseMva() * (g * inPhase - b * across),
                grid.baseMva() * (-b * inPhase - g * across - branch.charging() / 2 * own));
    }

    private void limit(Range range, double value, double base) {
        worstLimit = Math.max(worstLimit, Math.abs(value - range.clamp(value)) / base);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
