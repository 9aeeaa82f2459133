package gridveil.scoring;

import gridveil.attack.Estimate;
import gridveil.base.Text;
import gridveil.base.Version;
import gridveil.coordination.ClosedRound;
import gridveil.coordination.Ending;
import gridveil.grid.Model;
import gridveil.opf.Dispatch;
import gridveil.opf.Settlement;
import gridveil.opf.ZoneProblem;
import gridveil.privacy.Ledger;
import gridveil.scenario.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what happens in a run into its scores and its summary, and passes both to the recorders. */
public final class Scorekeeper {
    private static final Logger LOG = LoggerFactory.getLogger(Scorekeeper.class);

    private final Setup setup;
    private final Baseline baseline;
    private final Settler settler;
    private final long startedNanos;
    private final List<Recorder> recorders;
    private final Referee referee;
    private final TrafficTally tally;
    private final AttackScores attacks;
    private @Nullable RoundScore last;
    private @Nullable RoundScore firstWithinOnePercent;
    private int dropped;

    /** {@code startedNanos} is a reading of {@link System#nanoTime}, used for the wall time alone. */
    public Scorekeeper(Setup setup, Baseline baseline, long startedNanos, List<Recorder> recorders) {
        this.setup = setup;
        this.baseline = baseline;
        settler = new Settler(setup);
        this.startedNanos = startedNanos;
        this.recorders = List.copyOf(recorders);
        referee = new Referee(
                setup.zones().stream()
                        .map(zone -> new ZoneProblem(zone, setup.algorithm().penalty()))
                        .toList(),
                baseline.optimum());
        tally = new TrafficTally(setup.partition().size());
        attacks = new AttackScores(setup, true);
    }

    public void traffic(List<Traffic> sent) {
        for (Traffic traffic : sent) {
            tally.add(traffic);
            if (traffic.response() != null) {
                referee.note(traffic.original().link().zone(), traffic.response());
            }
            recorders.forEach(recorder -> recorder.traffic(traffic));
        }
    }

    /** Returns whether the scenario's stop conditions now hold. */
    public boolean round(ClosedRound round, long nanos) {
        RoundScore score = referee.score(round, nanos);
        last = score;
        dropped += round.dropped() ? 1 : 0;
        recorders.forEach(recorder -> recorder.round(score));
        if (round.agreed() == null) {
            LOG.debug("round {} was dropped at {} s", score.round(), score.virtualSeconds());
            return false;
        }
        settler.add(round.agreed());
        if (firstWithinOnePercent == null && Math.abs(score.gapPercent()) <= 1) {
            firstWithinOnePercent = score;
        }
        return setup.stop().holds(Math.abs(score.gapPercent()), score.mismatch());
    }

    public void estimates(String adversary, List<Estimate> estimates) {
        attacks.add(adversary, estimates);
    }

    public Summary finish(Ending ending, long nanos) {
        Optional<Settlement> settlement = settler.settle();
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
                baseline.optimum(),
                baseline.slackMw(),
                last == null ? null : last.bestBound(),
                (last == null || last.bestBound() == null) ? null : setup.grid().model() != Model.AC,
                last == null ? null : last.gapPercent(),
                firstWithinOnePercent == null ? null : firstWithinOnePercent.round(),
                firstWithinOnePercent == null ? null : firstWithinOnePercent.virtualSeconds(),
                last == null ? null : last.cost(),
                last == null ? null : last.mismatch(),
                tally.messages(),
                Ledger.of(setup.privacy(), setup.rounds(), tally.mostReleased(), algorithmLeaks()),
                settlement
                        .map(settled -> Summary.Settled.of(settled, baseline.trueOptimum()))
                        .orElse(null),
                attacks.scores());
        Outcome outcome = new Outcome(
                summary, attacks.trials(), settlement.map(Settlement::dispatch).orElse(new Dispatch(List.of())));
        recorders.forEach(recorder -> recorder.finish(outcome));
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
