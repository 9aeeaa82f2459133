package gridveil.scoring;

import gridveil.attack.AdversarySettings;
import gridveil.attack.Knowledge;
import gridveil.attack.Signal;
import gridveil.base.Text;
import gridveil.grid.Partition;
import java.util.Optional;
import java.util.Set;

/** Says in words why an adversary can make no good estimate, where its settings and the run's already show that. */
final class Handicap {
    private Handicap() {}

    static Optional<String> of(AdversarySettings adversary, Knowledge knowledge, Set<Signal> available, double trueMw) {
        String attack = Text.keyword(adversary.attack());
        for (Signal needed : adversary.attack().needs()) {
            if (!available.contains(needed)) {
                return Optional.of(attack + " needs " + Text.keyword(needed) + ", and this run has none");
            }
            if (!adversary.access().sees().contains(needed)) {
                return Optional.of(attack + " needs " + Text.keyword(needed) + ", which this adversary does not see");
            }
        }
        if (!adversary.access().taps().contains(knowledge.zone())) {
            return Optional.of(
                    "this adversary does not tap " + Partition.zoneName(knowledge.zone()) + ", which holds the bus");
        }
        int least = adversary.attack().leastRounds(knowledge.targets().size());
        if (adversary.windows().stream().anyMatch(length -> length < least)) {
            return Optional.of(attack + " cannot tell " + knowledge.targets().size() + " demands apart from fewer than "
                    + least + " rounds");
        }
        return adversary.attack().searchesPrior() && knowledge.priorMw().clamp(trueMw) != trueMw
                ? Optional.of("the true demand lies outside the prior that " + attack + " searches; widen prior-mw")
                : Optional.empty();
    }
}
