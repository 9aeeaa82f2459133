package gridveil.engine;

import gridveil.adversary.AdversarySettings;
import gridveil.adversary.Eavesdropper;
import gridveil.adversary.Tap;
import gridveil.base.ParallelFor;
import gridveil.results.RecordedRun;
import gridveil.results.RecordedWire;
import gridveil.scenario.PartyViews;
import gridveil.scenario.Setup;
import gridveil.scoring.AttackScores;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Sets new adversaries on a recorded run, through the same taps and reasoning as live ones. */
public final class LaterAttack {
    private LaterAttack() {}

    public static AttackScores run(RecordedRun recorded, List<AdversarySettings> adversaries, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            return run(recorded, adversaries, new ParallelFor(pool, threads - 1));
        } finally {
            pool.shutdown();
        }
    }

    private static AttackScores run(RecordedRun recorded, List<AdversarySettings> adversaries, ParallelFor parallel) {
        Setup setup = recorded.setup().withAdversaries(adversaries);
        AttackScores scores = new AttackScores(setup, recorded.hasLocalSolutions());
        RecordedWire wire = new RecordedWire(recorded);
        for (AdversarySettings adversary : adversaries) {
            Tap tap = new Tap(adversary.access(), setup.random());
            Eavesdropper eavesdropper =
                    new Eavesdropper(adversary, new PartyViews(setup).adversary(adversary), parallel);
            wire.play((id, whole) ->
                    tap.hear(id, whole).ifPresent(heard -> scores.add(adversary.name(), eavesdropper.hear(heard))));
            scores.add(adversary.name(), eavesdropper.finish(recorded.summary().rounds()));
        }
        return scores;
    }
}
