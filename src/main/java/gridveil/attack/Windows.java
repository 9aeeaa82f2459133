package gridveil.attack;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Cuts a zone's rounds into consecutive blocks of one length, as in (29), and estimates once from each. */
final class Windows {
    private static final Logger LOG = LoggerFactory.getLogger(Windows.class);

    private final int length;
    private final Knowledge knowledge;
    private final Estimator estimator;
    private final List<Observation> open = new ArrayList<>();
    private int firstRound;

    Windows(int length, int firstRound, Knowledge knowledge, Estimator estimator) {
        this.length = length;
        this.firstRound = firstRound;
        this.knowledge = knowledge;
        this.estimator = estimator;
    }

    /** Observations must come in rising order of round. */
    void add(Observation observation, List<Estimate> out) {
        closeThrough(observation.round() - 1, out);
        // A repeated answer is no new evidence, and counting it twice would give its noise twice the weight.
        if (open.isEmpty() || !open.get(open.size() - 1).shared().equals(observation.shared())) {
            open.add(observation);
        }
    }

    /** Estimates from the open window if it ends by this round. A window with nothing in it is no trial. */
    void closeThrough(int round, List<Estimate> out) {
        int finished = (round + 1 - firstRound) / length;
        if (finished <= 0) {
            return;
        }
        if (!open.isEmpty()) {
            estimator
                    .estimate(open)
                    .ifPresentOrElse(
                            demands -> {
                                for (int i = 0; i < demands.size(); i++) {
                                    out.add(new Estimate(
                                            knowledge.targets().get(i), length, firstRound, demands.get(i)));
                                }
                            },
                            () -> LOG.warn(
                                    "the attack on buses {} found no estimate in the {}-round window from round {}, so that is no trial",
                                    knowledge.targets(),
                                    length,
                                    firstRound));
            open.clear();
        }
        firstRound += finished * length;
    }
}
