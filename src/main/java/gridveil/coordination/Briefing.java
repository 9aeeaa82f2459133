package gridveil.coordination;

/**
 * All that the aggregator is told before a run. It holds no demand, though the optimum is a function of them.
 *
 * @param optimum the central one, which only polyak and cfm use
 */
public record Briefing(
        SharedLayout layout,
        AlgorithmSettings algorithm,
        CoordinationSettings coordination,
        int rounds,
        double optimum) {

    public Coordinator newCoordinator() {
        return new LockstepCoordinator(coordination, new RoundBook(this, newAlgorithm()));
    }

    private Algorithm newAlgorithm() {
        double target = algorithm.target().orElse(optimum);
        StepRule rule = switch (algorithm.rule()) {
            case DIMINISHING -> new DiminishingRule(algorithm.a());
            case POLYAK -> new PolyakRule(target, 0);
            case CFM -> new PolyakRule(target, algorithm.chi());
        };
        return new Subgradient(layout, algorithm, rule);
    }
}
