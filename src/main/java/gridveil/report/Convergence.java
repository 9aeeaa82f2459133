package gridveil.report;

import static gridveil.report.Narrative.figure;
import static gridveil.report.Narrative.money;
import static gridveil.report.Narrative.percent;
import static java.util.Objects.requireNonNull;

import gridveil.base.Text;
import gridveil.grid.Grid;
import gridveil.grid.Model;
import gridveil.grid.Partition;
import gridveil.scenario.NetworkWords;
import gridveil.scenario.Setup;
import gridveil.scoring.Summary;
import gridveil.spi.Ending;
import gridveil.spi.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The lines of a summary that say what ran, whether the zones agreed, and how close they came. */
final class Convergence {
    private static final int MOST_ZONES_NAMED = 40;

    /** Less than this is the solver's rounding. */
    private static final double NEGLIGIBLE_MW = 1e-3;

    /** Likewise, in percent or per unit. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Settled losses above this multiple of the optimum's, and above a hundredth of the demand, get a warning. */
    private static final double SUSPECT_LOSSES = 2;

    private Convergence() {}

    static List<Narrative.Line> of(Setup setup, Summary summary) {
        List<Narrative.Line> lines = new ArrayList<>();
        lines.add(new Narrative.Line("Case", setting(setup)));
        lines.add(new Narrative.Line("Zones", zones(setup)));
        lines.add(new Narrative.Line("Network", NetworkWords.of(setup)));
        lines.add(new Narrative.Line("Verdict", verdict(setup, summary)));
        if (summary.remedy() != null) {
            lines.add(new Narrative.Line("", summary.remedy()));
        }
        lines.add(new Narrative.Line("Status", status(summary)));
        lines.add(new Narrative.Line(
                "Optimum", money(summary.centralObjective()) + ", solved centrally" + drawn(summary.slackMw())));
        if (summary.slackMw() != null
                && summary.slackMw() > Math.abs(setup.grid().demandMw()) / 10) {
            lines.add(
                    new Narrative.Line(
                            "",
                            "Warning: the grid cannot serve such demands. Try a larger privacy.epsilon or privacy.estimate=posterior, and check that a forecast is in MW."));
        }
        if (summary.bestBound() != null) {
            lines.add(new Narrative.Line("Bound", bound(summary, summary.bestBound())));
        }
        if (summary.settlement() != null) {
            lines.add(new Narrative.Line("Settlement", settlement(setup.grid(), summary.settlement())));
            Double alone = summary.settlement().forecastOnlyExcessPercent();
            if (alone != null) {
                lines.add(new Narrative.Line(
                        "",
                        "Sharing nothing, and going by the forecast alone, is " + percent(visible(alone))
                                + " above it."));
            }
            waste(setup.grid(), summary.settlement()).ifPresent(warning -> lines.add(new Narrative.Line("", warning)));
        }
        return lines;
    }

    static String setting(Setup setup) {
        return "%s, %s on the %s model, by %s"
                .formatted(
                        setup.caseName(),
                        Text.count(setup.grid().buses().size(), "bus", "buses"),
                        Text.keyword(setup.grid().model()),
                        setup.algorithm().describe() + (setup.topology() == Topology.PEERS ? " among peers" : ""));
    }

    private static String zones(Setup setup) {
        Partition partition = setup.partition();
        List<String> zones = new ArrayList<>();
        for (int zone = 0; zone < partition.size(); zone++) {
            String name = Partition.zoneName(zone);
            String label = partition.labels().get(zone);
            zones.add(name + (label.equals(name) ? "" : " " + Text.quote(label)) + " ("
                    + Text.count(partition.zones().get(zone).size(), "bus", "buses") + ")");
        }
        return Text.listed(zones, MOST_ZONES_NAMED) + ", with "
                + Text.count(Partition.ties(partition.split(setup.grid())), "tie", "ties");
    }

    private static String verdict(Setup setup, Summary summary) {
        if (summary.agreed() == null) {
            return "None: Gridveil " + summary.version() + " did not judge agreement."
                    + (summary.mismatch() == null || summary.cost() == null
                            ? ""
                            : " The last round has a mismatch of " + figure(summary.mismatch())
                                    + " per unit and a cost of " + money(summary.cost()) + ".");
        }
        Summary.Scheduled schedule = summary.schedule();
        if (schedule == null) {
            return "The zones did not agree: no step gave a schedule.";
        }
        DoubleUnaryOperator shown = summary.agreed() ? Convergence::visible : DoubleUnaryOperator.identity();
        String reached = "mismatch %s per unit, cost %s, %s %s the optimum"
                .formatted(
                        figure(shown.applyAsDouble(schedule.mismatch())),
                        money(schedule.cost()),
                        percent(shown.applyAsDouble(Math.abs(schedule.gapPercent()))),
                        schedule.gapPercent() < 0 ? "below" : "above");
        return summary.agreed()
                ? "The zones agreed " + since(summary) + ": " + reached + "."
                : "The zones did not agree: %s. Agreement takes %s per unit and %s."
                        .formatted(
                                reached,
                                figure(setup.tolerance().mismatch()),
                                percent(setup.tolerance().gapPercent()));
    }

    private static String since(Summary summary) {
        return Objects.equals(summary.roundsToAgreement(), summary.rounds())
                ? "at round " + summary.rounds()
                : "from round " + summary.roundsToAgreement() + " on";
    }

    private static double visible(double figure) {
        return Math.abs(figure) < NEGLIGIBLE ? 0 : figure;
    }

    private static String status(Summary summary) {
        long failed = Objects.requireNonNullElse(summary.failedSolves(), 0L);
        return Text.keyword(summary.status()) + " after " + Text.count(summary.rounds(), "round", "rounds")
                + (summary.roundsDropped() > 0 ? " (" + summary.roundsDropped() + " dropped)" : "")
                + " and " + Text.rounded(summary.virtualSeconds(), 4) + " s of virtual time"
                + (failed > 0 ? ", with " + Text.count(failed, "failed solve", "failed solves") : "")
                + (summary.status() == Ending.Status.STALLED || summary.reason().equals(Ending.LOCAL_STOP.reason())
                        ? ": " + summary.reason()
                        : "");
    }

    private static String drawn(@Nullable Double slackMw) {
        return slackMw == null ? "" : " on the drawn demands, with " + figure(slackMw) + " MW of slack";
    }

    private static String bound(Summary summary, double bestBound) {
        double gap = requireNonNull(summary.gapPercent());
        return money(bestBound) + ", " + percent(visible(Math.abs(gap))) + (gap < 0 ? " above" : " below")
                + " the optimum; "
                + (summary.roundsToOnePercent() == null
                        ? "the bound never came within 1%"
                        : "the bound came within 1% at round " + summary.roundsToOnePercent())
                + (Objects.equals(summary.boundProven(), false)
                        ? ". On ac it is no proven bound, and no dispatch."
                        : ". A bound is no dispatch.");
    }

    private static String settlement(Grid grid, Summary.Settled settled) {
        return money(settled.excess()) + " (" + percent(visible(settled.excessPercent())) + ") above the true optimum"
                + (settled.exportShortfallMw() < NEGLIGIBLE_MW
                        ? ""
                        : "; exports moved by " + figure(settled.exportShortfallMw()) + " MW from the schedule")
                + (settled.exportShortfallMw() > Math.abs(grid.demandMw()) / 10
                        ? ", so this says little of its cost"
                        : "");
    }

    private static Optional<String> waste(Grid grid, Summary.Settled settled) {
        Double losses = settled.lossesMw();
        Double usual = settled.optimumLossesMw();
        if (losses == null
                || usual == null
                || losses <= SUSPECT_LOSSES * usual
                || losses - usual <= Math.abs(grid.demandMw()) / 100) {
            return Optional.empty();
        }
        return Optional.of("Warning: it loses " + figure(losses) + " MW where the optimum loses " + figure(usual)
                + " MW"
                + (grid.model() == Model.SOC ? ". The relaxation may be wasting power; check it with model=ac." : "."));
    }
}
