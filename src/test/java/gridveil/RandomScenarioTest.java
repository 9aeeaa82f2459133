package gridveil;

import static org.assertj.core.api.Assertions.assertThat;

import gridveil.coordination.Message;
import gridveil.coordination.SharedLayout;
import gridveil.network.Link;
import gridveil.network.Transmission;
import gridveil.scenario.Setup;
import gridveil.scoring.Summary;
import gridveil.scoring.Traffic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Draws whole scenarios on the three-bus grid, and holds each run to what must be true of every run. */
class RandomScenarioTest {
    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void invariantsHold(@ForAll("seeds") long seed) {
        check(seed);
    }

    /** 5,000 scenarios, in batches that the cores share. */
    @Tag("long")
    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void invariantsHoldAtLength(@ForAll("batches") List<Long> seeds) {
        seeds.parallelStream().forEach(RandomScenarioTest::check);
    }

    @Provide
    Arbitrary<List<Long>> batches() {
        return seeds().list().ofSize(50).uniqueElements();
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static void check(long seed) {
        String[] settings = new RandomScenario(seed).settings();
        Setup setup = Fixtures.threeBus(settings);
        Recording run = Recording.of(setup, 2);
        try {
            boundStaysBelowTheOptimum(run);
            pricesSumToZero(setup, run);
            everyMessageIsAccountedFor(run);
            aRoundHasOneAnswer(run);
            assertThat(run.summary().settlement() != null)
                    .as("settled")
                    .isEqualTo(run.summary().rounds() > run.summary().roundsDropped());
            assertThat(Recording.of(setup, 1).summary().fingerprint())
                    .isEqualTo(run.summary().fingerprint());
        } catch (AssertionError e) {
            throw new AssertionError("with " + String.join(" ", settings), e);
        }
    }

    private static void boundStaysBelowTheOptimum(Recording run) {
        double optimum = run.summary().centralObjective();
        assertThat(run.rounds())
                .allMatch(round -> round.bestBound() == null
                        || !run.summary().boundProven()
                        || round.bestBound() <= optimum * (1 + 1e-6));
    }

    /** Over each quantity whose two sides were both sent prices in a round. */
    private static void pricesSumToZero(Setup setup, Recording run) {
        Map<String, Map<Integer, Double>> sides = new HashMap<>();
        SharedLayout layout = SharedLayout.of(setup.zones());
        for (Traffic sent : run.traffic()) {
            int zone = sent.original().link().zone();
            if (sent.original().message() instanceof Message.Request request) {
                for (int i = 0; i < layout.quantities(zone).size(); i++) {
                    sides.computeIfAbsent(
                                    request.round() + " "
                                            + layout.quantities(zone).get(i).name(),
                                    key -> new HashMap<>())
                            .put(zone, request.terms().prices().get(i));
                }
            }
        }
        assertThat(sides.values())
                .filteredOn(prices -> prices.size() == 2)
                .isNotEmpty()
                .allMatch(prices -> prices.values().stream().reduce(0.0, Double::sum) == 0);
    }

    private static void everyMessageIsAccountedFor(Recording run) {
        List<Transmission> trace = run.traffic().stream()
                .flatMap(sent -> sent.transmissions().stream())
                .toList();
        long delivered = trace.stream().filter(Transmission::delivered).count();
        long copies = trace.stream().filter(Transmission::duplicate).count();

        assertThat(trace.stream().map(Transmission::id))
                .isEqualTo(LongStream.rangeClosed(1, trace.size()).boxed().toList());
        assertThat(run.summary().messages())
                .isEqualTo(new Summary.Messages(trace.size() - copies, delivered, trace.size() - delivered, copies));
        for (Transmission answer : trace) {
            if (answer.message() instanceof Message.Answer) {
                assertThat(trace)
                        .as("the request behind message %d", answer.id())
                        .anyMatch(request -> request.delivered()
                                && request.link().equals(new Link(answer.link().zone(), Link.Direction.DOWN))
                                && request.message().round() == answer.message().round()
                                && request.arrivalNanos() <= answer.sentNanos());
            }
        }
    }

    private static void aRoundHasOneAnswer(Recording run) {
        Map<String, Set<Message>> sent = run.traffic().stream()
                .map(Traffic::original)
                .collect(Collectors.groupingBy(
                        each -> each.link().name() + " " + each.message().round(),
                        Collectors.mapping(Transmission::message, Collectors.toSet())));
        assertThat(sent.values()).allMatch(versions -> versions.size() == 1);
    }
}
