package gridveil.privacy;

import gridveil.base.Draws;
import gridveil.base.Vector;
import gridveil.opf.Terms;
import gridveil.opf.ZoneProblem;
import gridveil.opf.ZoneSolution;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The paper's mechanism: Laplace noise of scale Δ/ε on each shared quantity. It is a heuristic and no formal
 * guarantee, because Δ is computed from the private demands; docs/privacy.md gives the other reasons.
 */
public final class OutputMechanism {
    private final ZoneProblem problem;
    private final PrivacySettings settings;
    private final double epsilon;
    private final IntFunction<Draws> noiseOfRound;

    public OutputMechanism(ZoneProblem problem, PrivacySettings settings, int rounds, IntFunction<Draws> noiseOfRound) {
        this.problem = problem;
        this.settings = settings;
        this.noiseOfRound = noiseOfRound;
        epsilon = settings.epsilonPerRelease(rounds);
    }

    /** Lines 3 to 8 of Algorithm 1. Empty if the zone's solve fails. */
    public Optional<Release> release(int round, Terms terms) {
        return problem.solve(terms).map(exact -> release(round, exact));
    }

    private Release release(int round, ZoneSolution exact) {
        Vector shared = exact.shared();
        if (!settings.perturbsOutput() || shared.size() == 0) {
            return new Release(shared, exact, 1, 0);
        }
        Sensitivity sensitivity = Sensitivity.of(problem, shared, settings);
        Draws noise = noiseOfRound.apply(round);
        Vector noisy = Vector.tabulate(
                shared.size(),
                i -> shared.get(i) + noise.laplace(sensitivity.delta().get(i) / epsilon));
        return new Release(noisy, exact, 1 + sensitivity.solves(), sensitivity.pulledBack());
    }
}
