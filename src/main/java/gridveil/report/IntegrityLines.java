package gridveil.report;

import gridveil.base.Text;
import gridveil.scenario.Setup;
import gridveil.scoring.Integrity;
import gridveil.scoring.Summary;
import gridveil.spi.defence.Defence;
import java.util.ArrayList;
import java.util.List;

/** The lines of a summary that say what active adversaries did, and what the defences saw. */
final class IntegrityLines {
    private IntegrityLines() {}

    /** None for an undefended run in which all was honest. */
    static List<Narrative.Line> of(Setup setup, Summary summary) {
        Integrity integrity = summary.integrity();
        if (integrity == null) {
            return List.of();
        }
        List<Narrative.Line> lines = new ArrayList<>();
        Defence defence = setup.defence();
        if (integrity.falseMessages() + integrity.falseAlarms() > 0
                || defence.mode() != Defence.Mode.OFF
                || defence.authenticate()) {
            lines.add(new Narrative.Line("Integrity", alarms(integrity)));
        }
        integrity
                .actions()
                .forEach(outcome -> lines.add(new Narrative.Line(
                        "Action",
                        outcome(
                                outcome,
                                summary.schedule() != null
                                        && summary.schedule().mismatch()
                                                <= setup.tolerance().mismatch()))));
        return lines;
    }

    private static String alarms(Integrity integrity) {
        return "Alarms on %d of %s, and on %d of %s"
                        .formatted(
                                integrity.caught(),
                                Text.count(integrity.falseMessages(), "false message", "false messages"),
                                integrity.falseAlarms(),
                                Text.count(integrity.honestMessages(), "honest one", "honest ones"))
                + (integrity.suspect() == null
                        ? "."
                        : ". The first was in round " + integrity.firstAlarmRound() + ", and most name "
                                + integrity.suspect() + ".");
    }

    private static String outcome(Integrity.Outcome outcome, boolean sidesMeet) {
        String who = outcome.name() + " with " + outcome.action() + ": ";
        if (outcome.damage() == null) {
            return who + "there is no settlement to hold against the honest run's.";
        }
        Double gain = outcome.gain();
        return who + (gain == null ? "" : "its zone " + change(gain) + ", and ") + "the grid "
                + change(-outcome.damage()) + " against the honest run."
                + (gain == null || sidesMeet ? "" : " The zone's figure rests on a schedule whose sides do not meet.");
    }

    private static String change(double gain) {
        return (gain >= 0.005 ? "gains " : "loses ") + Narrative.money(Math.abs(gain));
    }
}
