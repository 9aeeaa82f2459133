package gridveil;

import java.util.Random;
import java.util.stream.Stream;

/** Overrides that turn the three-bus scenario into any mix of mode, algorithm, links and faults. */
final class RandomScenario {
    private final Random random;
    private final long seed;

    RandomScenario(long seed) {
        this.seed = seed;
        random = new Random(seed);
    }

    String[] settings() {
        int zones = 2 + random.nextInt(2);
        return new String[] {
            "seed=" + seed,
            "zones=" + (zones == 2 ? "areas" : "[1, 2, 3]"),
            "model=" + any("soc", "soc", "ac", "dc"),
            "rounds=" + (1 + random.nextInt(25)),
            "algorithm.name=" + any("subgradient", "subgradient", "admm", "fast-admm"),
            "algorithm.rule=" + any("diminishing", "polyak", "cfm", "adaptive"),
            "algorithm.project-direction=" + random.nextBoolean(),
            "privacy.epsilon=" + any("inf", "1", "0.05"),
            "privacy.mechanism=" + any("output", "output", "input"),
            "stop.gap-percent=" + any("off", "off", "5"),
            "coordination.mode=" + any("sync", "deadline", "async"),
            "coordination.missing=" + any("reuse-last", "drop-round"),
            "coordination.timeout=" + any("15ms", "100ms", "1s"),
            "coordination.retries=" + random.nextInt(4),
            "coordination.quorum=" + (1 + random.nextInt(zones)),
            "coordination.max-staleness=" + random.nextInt(6),
            "coordination.stall-after=" + any("3", "20"),
            "compute.default=" + duration(),
            "compute.zone-2=" + duration(),
            "network.default=" + link(),
            "network.zone-1.up=" + link(),
            "faults="
                    + Stream.generate(() -> fault(zones))
                            .limit(random.nextInt(3))
                            .toList()
        };
    }

    private String link() {
        return "{ delay = %s, loss = %s, duplicate = %s, noise = %s, burst = %s, bad-data = %s }"
                .formatted(
                        duration(),
                        any("0", "0", "0.1", "0.4"),
                        any("0", "0.3", "1"),
                        any("0", "0.01"),
                        any("off", "{ enter = 0.1, leave = 0.4 }"),
                        any("off", "{ probability = 0.1, size = 5 }"));
    }

    private String duration() {
        return any(
                "0ms",
                "10ms",
                "{ distribution = uniform, max = 60ms }",
                "{ distribution = exponential, min = 1ms, mean = 20ms }",
                "{ distribution = lognormal, median = 10ms, sigma = 1.5 }",
                "{ distribution = pareto, min = 3ms, shape = 1.1 }");
    }

    private String fault(int zones) {
        int from = random.nextInt(300);
        return random.nextInt(3) == 0
                ? "{ kind = drop-rounds, rounds = \"%s\" }".formatted(any("1", "2-5", "3, 9-30"))
                : "{ kind = %s, zone = %s, from = %sms, until = %s }"
                        .formatted(
                                any("outage", "crash"),
                                1 + random.nextInt(zones),
                                from,
                                any(from + 5 + "ms", from + 200 + "ms", "inf"));
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
