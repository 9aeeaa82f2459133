package gridveil.report;

import gridveil.base.Text;
import gridveil.scoring.Exposure;
import gridveil.scoring.TargetScore;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What adversaries found, in words. */
public final class AttackLines {
    private static final int MOST_RANKED = 5;

    private AttackLines() {}

    public static List<Narrative.Line> of(List<TargetScore> targets) {
        List<Narrative.Line> lines = new ArrayList<>();
        for (TargetScore target :
                targets.stream().filter(score -> !score.each()).toList()) {
            lines.add(new Narrative.Line(
                    "Adversary",
                    target.name() + " on bus " + target.bus() + " with " + target.attack() + blindGuess(target)));
            target.windows().forEach(window -> lines.add(new Narrative.Line("", window(window))));
            if (target.note() != null) {
                lines.add(new Narrative.Line("", "(" + target.note() + ")"));
            }
        }
        Exposure.ranked(targets).stream()
                .collect(Collectors.groupingBy(TargetScore::name, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(ranked -> lines.addAll(ranking(ranked)));
        return lines;
    }

    private static List<Narrative.Line> ranking(List<TargetScore> ranked) {
        TargetScore first = ranked.get(0);
        List<Narrative.Line> lines = new ArrayList<>(List.of(new Narrative.Line(
                "Exposure",
                first.name() + " on each of " + Text.count(ranked.size(), "load", "loads") + " with " + first.attack()
                        + ", most exposed first; exposure.csv has all")));
        for (TargetScore target : ranked.subList(0, Math.min(ranked.size(), MOST_RANKED))) {
            target.bestWindow()
                    .ifPresent(best -> lines.add(new Narrative.Line(
                            "",
                            "bus " + target.bus() + ": median error " + Narrative.percent(best.rankedError()) + " in "
                                    + best.length() + "-round windows" + blindGuess(target)
                                    + (beatsGuess(target) ? "" : ", which is no worse"))));
        }
        lines.add(new Narrative.Line(
                "",
                "It beat a blind guess on "
                        + ranked.stream().filter(AttackLines::beatsGuess).count()
                        + " of them. Luck alone can do that on half."));
        List<TargetScore> noted =
                ranked.stream().filter(target -> target.note() != null).toList();
        if (!noted.isEmpty()) {
            lines.add(new Narrative.Line(
                    "",
                    "(" + noted.get(0).note()
                            + (noted.size() > 1 ? "; summary.json has notes on " + noted.size() + " loads" : "")
                            + ")"));
        }
        return lines;
    }

    private static boolean beatsGuess(TargetScore target) {
        return target.bestWindow()
                .filter(best -> best.rankedError() < target.blindGuessErrorPercent())
                .isPresent();
    }

    private static String blindGuess(TargetScore target) {
        return "; a blind guess is off by " + Narrative.percent(target.blindGuessErrorPercent());
    }

    private static String window(TargetScore.Window window) {
        String length = window.length() + "-round windows: ";
        if (window.trials() == 0) {
            return length + "no trials";
        }
        return length
                + "mean error %s%%, median %s%%, success in %s%% of %s"
                        .formatted(
                                Narrative.figure(window.meanErrorPercent()),
                                        Narrative.figure(window.medianErrorPercent()),
                                Narrative.figure(window.successPercent()),
                                        Text.count(window.trials(), "trial", "trials"));
    }
}
