package gridveil.scoring;

import gridveil.attack.Estimate;
import gridveil.base.Text;
import gridveil.base.Version;
import gridveil.coordination.ClosedRound;
import gridveil.coordination.Ending;
import gridveil.opf.ZoneProblem;
import gridveil.privacy.Ledger;
import gridveil.scenario.Setup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what happens in a run into its scores and its summary, and passes both to the recorders. */
public final class Scorekeeper {
    private static final Logger LOG = LoggerFactory.getLogger(Scorekeeper.class);

    private final Setup setup;
    private final double optimum;
    private final long startedNanos;
    private final List<Recorder> recorders;
    private final Referee referee;
    private final TrafficTally tally;
    private final AttackScores attacks;
    private @Nullable RoundScore last;
    private @Nullable RoundScore firstWithinOnePercent;
    private int dropped;

    /** {@code startedNanos} is a reading of {@link System#nanoTime}, used for the wall time alone. */
    public Scorekeeper(Setup setup, double optimum, long startedNanos, List<Recorder> recorders) {
        this.setup = setup;
        this.optimum = optimum;
        this.startedNanos = startedNanos;
        this.recorders = List.copyOf(recorders);
        referee = new Referee(
                setup.zones().stream()
                        .map(zone -> new ZoneProblem(zone, setup.algorithm().penalty()))
                        .toList(),
                optimum);
        tally = new TrafficTally(setup.partition().size());
        attacks = new AttackScores(setup.adversaries(), setup.grid());
    }

    public void traffic(List<Traffic> sent) {
        for (Traffic traffic : sent) {
            tally.add(traffic);
            recorders.forEach(recorder -> recorder.traffic(traffic));
        }
    }

    /** Returns whether the scenario's stop conditions now hold. */
    public boolean round(ClosedRound round, long nanos) {
        RoundScore score = referee.score(round, nanos);
        last = score;
        dropped += round.dropped() ? 1 : 0;
        recorders.forEach(recorder -> recorder.round(score));
        if (round.dropped()) {
            LOG.debug("round {} was dropped at {} s", score.round(), score.virtualSeconds());
            return false;
        }
        if (firstWithinOnePercent == null && score.gapPercent() <= 1) {
            firstWithinOnePercent = score;
        }
        return setup.stop().holds(score.gapPercent(), score.mismatch());
    }

    public void estimates(String adversary, List<Estimate> estimates) {
        attacks.add(adversary, estimates);
    }

    public Summary finish(Ending ending, long nanos) {
        Summary summary = new Summary(
                Summary.FORMAT,
                Version.CURRENT,
                tally.finishFingerprint(),
                ending.status(),
                ending.reason(),
                last == null ? 0 : last.round(),
                dropped,
                nanos / 1e9,
                Text.round((System.nanoTime() - startedNanos) / 1e9, 4),
                tally.solves(),
                tally.probesPulledBack(),
                optimum,
                last == null ? null : last.bestBound(),
                last == null ? null : last.gapPercent(),
                firstWithinOnePercent == null ? null : firstWithinOnePercent.round(),
                firstWithinOnePercent == null ? null : firstWithinOnePercent.virtualSeconds(),
                last == null ? null : last.cost(),
                last == null ? null : last.mismatch(),
                tally.messages(),
                Ledger.of(setup.privacy(), setup.rounds(), tally.mostReleased(), algorithmLeaks()),
                attacks.scores());
        List<Trial> trials = attacks.trials();
        recorders.forEach(recorder -> recorder.finish(summary, trials));
        return summary;
    }

    private List<Ledger.Leak> algorithmLeaks() {
        List<Ledger.Leak> leaks = new ArrayList<>();
        if (setup.algorithm().sendsDualValues()) {
            leaks.add(Ledger.Leak.DUAL_VALUES);
        }
        if (setup.algorithm().steersByOptimum()) {
            leaks.add(Ledger.Leak.OPTIMUM);
        }
        return List.copyOf(leaks);
    }
}
