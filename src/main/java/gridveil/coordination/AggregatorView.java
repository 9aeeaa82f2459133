package gridveil.coordination;

import gridveil.base.NumberRanges;
import gridveil.opf.PriceGuess;
import java.util.OptionalDouble;

/**
 * All that the aggregator is told before a run. It holds no demand.
 *
 * @param droppedRounds rounds that a scheduled fault closes without a step
 * @param exactAnswers whether answers arrive without noise, from the zones or from the links
 * @param convex whether the model is
 * @param target the optimum that polyak and cfm aim at
 */
public record AggregatorView(
        SharedLayout layout,
        AlgorithmSettings algorithm,
        CoordinationSettings coordination,
        int rounds,
        NumberRanges droppedRounds,
        PriceGuess guess,
        boolean exactAnswers,
        boolean convex,
        OptionalDouble target) {

    public RoundPolicy newRoundPolicy() {
        RoundState state = new RoundState(this, newAlgorithm());
        return switch (coordination.mode()) {
            case SYNC, DEADLINE -> new LockstepPolicy(coordination, state);
            case ASYNC -> new AsyncPolicy(coordination, state);
        };
    }

    private Algorithm newAlgorithm() {
        return switch (algorithm.name()) {
            case SUBGRADIENT -> new Subgradient(layout, algorithm, newRule());
            case ADMM -> new Admm(layout, algorithm.penalty());
            case FAST_ADMM ->
                new FastAdmm(layout, algorithm.penalty(), layout.join(guess.ofZones()::get), exactAnswers, convex);
        };
    }

    private StepRule newRule() {

        return switch (algorithm.rule()) {
            case DIMINISHING -> new DiminishingRule(algorithm.a());
            case POLYAK -> new PolyakRule(target.orElseThrow(), 0);
            case CFM -> new PolyakRule(target.orElseThrow(), algorithm.chi());
            case ADAPTIVE -> new AdaptiveRule(guess.level(), layout.join(guess.ofZones()::get));
        };
    }
}
