package gridveil.results;

import gridveil.scoring.TargetScore;
import gridveil.scoring.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** As many of an adversary's estimates as a chart can show. */
final class TrialSample {
    private TrialSample() {}

    static List<Trial> read(Path runFolder, TargetScore target, TargetScore.Window window, int wanted) {
        Thinning thinning = new Thinning(window.trials(), wanted);
        String written = Csv.inert(target.name());
        AtomicInteger seen = new AtomicInteger();
        List<Trial> kept = new ArrayList<>();
        Csv.read(runFolder.resolve(RunFiles.ATTACKS), Trial.class, trial -> {
            if (trial.adversary().equals(written)
                    && trial.bus() == target.bus()
                    && trial.window() == window.length()
                    && thinning.keeps(seen.incrementAndGet())) {
                kept.add(trial);
            }
        });
        return kept;
    }
}
