package gridveil.attack;

import static java.util.Objects.requireNonNull;

import gridveil.base.ParallelFor;
import gridveil.base.Vector;
import gridveil.opf.Terms;
import gridveil.opf.ZoneProblem;
import gridveil.spi.privacy.Mechanism;
import gridveil.spi.privacy.Subproblem;
import java.util.List;
import java.util.Optional;

/**
 * The demands whose predicted answers best explain the noisy ones, from the wire alone. Under Laplace noise that is
 * the least sum of misfits over their scales; without noise it is least squares.
 */
final class LikelihoodEstimator implements Estimator<LikelihoodEstimator.Studied> {
    /** A smaller scale, per unit, would put weight on the solver's own error. */
    private static final double LEAST_SCALE = 2e-5;

    /** {@code rough} is a least-squares estimate from this round alone, if there is one. */
    record Studied(DemandSearch.Clue clue, Optional<Vector> rough) {}

    private final DemandSearch search;
    private final Mechanism mechanism;
    private final int rounds;

    LikelihoodEstimator(Knowledge knowledge, ParallelFor parallel) {
        search = new DemandSearch(knowledge, parallel, Subproblem.Probed::shared);
        mechanism = knowledge.protocol().mechanism();
        rounds = knowledge.protocol().rounds();
    }

    /** The noise scales come from the adversary's own model at its rough estimate, never from the zone. */
    @Override
    public Studied study(Intercept round) {
        Terms terms = requireNonNull(round.terms());
        Vector seen = requireNonNull(round.shared());
        List<DemandSearch.Clue> unweighted =
                List.of(new DemandSearch.Clue(terms, seen, Vector.tabulate(seen.size(), i -> 1)));
        Optional<Vector> rough = search.scan(unweighted)
                .flatMap(start -> search.refine(unweighted, start, Loss.SQUARED, DemandSearch.ROUGH));
        if (rough.isEmpty() || !mechanism.perturbsAnswers()) {
            return new Studied(unweighted.get(0), rough);
        }
        ZoneProblem model = search.modelAt(rough.get());
        Optional<Vector> scales = model.solve(terms)
                .map(base -> mechanism.noiseScales(model, base.shared(), rounds))
                .map(exact -> exact.map(size -> Math.max(size, LEAST_SCALE)));
        return scales.map(scale -> new Studied(new DemandSearch.Clue(terms, seen, scale), rough))
                .orElseGet(() -> new Studied(unweighted.get(0), Optional.empty()));
    }

    @Override
    public Optional<Vector> estimate(List<Studied> window) {
        List<Vector> rough =
                window.stream().flatMap(round -> round.rough().stream()).toList();
        List<DemandSearch.Clue> clues = window.stream()
                .filter(round -> round.rough().isPresent())
                .map(Studied::clue)
                .toList();
        return rough.isEmpty()
                ? Optional.empty()
                : search.refine(
                        clues,
                        Medians.of(rough),
                        mechanism.perturbsAnswers() ? Loss.ABSOLUTE : Loss.SQUARED,
                        DemandSearch.FINE);
    }
}
