package gridveil.coordination;

import gridveil.base.Text;
import gridveil.grid.Partition;
import gridveil.opf.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What every mode does alike: number the rounds, keep each zone's record, step, and know when the run is over. */
final class RoundState {
    /** Whatever stall-after allows, or a round that never ends would fill the disk with its requests. */
    private static final int MOST_TIMEOUTS_IN_A_ROUND = 1_000_000;

    private final AggregatorView view;
    private final Algorithm algorithm;
    private final List<ZoneState> zones;
    private int round = 1;
    private int timeoutsInRound;
    private boolean everStepped;

    RoundState(AggregatorView view, Algorithm algorithm) {
        this.view = view;
        this.algorithm = algorithm;
        zones = Stream.generate(ZoneState::new).limit(view.layout().zones()).toList();
    }

    int round() {
        return round;
    }

    ZoneState zone(int zone) {
        return zones.get(zone);
    }

    boolean canRetreat() {
        return algorithm.canRetreat();
    }

    List<Integer> allZones() {
        return zonesWhere(zone -> true);
    }

    List<Integer> zonesWhere(Predicate<ZoneState> test) {
        return IntStream.range(0, zones.size())
                .filter(zone -> test.test(zones.get(zone)))
                .boxed()
                .toList();
    }

    List<Reaction.Send> ask(List<Integer> whom) {
        return whom.stream()
                .map(zone -> new Reaction.Send(zone, zones.get(zone).ask(round, algorithm.terms(zone))))
                .toList();
    }

    /** Closes the current round, with a step or as dropped. Unless it was the last, {@code goOn} opens the next. */
    Reaction close(boolean withStep, Function<ClosedRound, Reaction> goOn) {
        List<Terms> terms = allZones().stream().map(algorithm::terms).toList();
        int fresh = zonesWhere(ZoneState::isFresh).size();
        ClosedRound closed = new ClosedRound(round, terms, OptionalDouble.empty(), fresh, null, List.of());
        if (withStep && !view.droppedRounds().contains(round)) {
            Algorithm.Move progress =
                    algorithm.step(zones.stream().map(ZoneState::latest).toList());
            closed = new ClosedRound(
                    round,
                    terms,
                    OptionalDouble.of(progress.stepSize()),
                    fresh,
                    progress.agreed(),
                    zones.stream()
                            .map(zone -> new ClosedRound.Answered(
                                    zone.lastAnsweredRound(), zone.latest().terms()))
                            .toList());
            everStepped = true;
        } else if (!zonesWhere(zone -> zone.lastAnsweredRound() < round).isEmpty()) {
            algorithm.retreat();
        }
        zones.forEach(ZoneState::markUsed);
        round++;
        timeoutsInRound = 0;
        if (round <= view.rounds()) {
            return goOn.apply(closed);
        }
        return Reaction.end(
                closed,
                everStepped
                        ? new Ending(Ending.Status.COMPLETED, "all rounds were run")
                        : new Ending(Ending.Status.STALLED, "every round was dropped"));
    }

    /** Counts a timeout against these zones, and ends the run if one of them has now been silent too long. */
    Optional<Reaction> timeOut(List<Integer> silent) {
        if (++timeoutsInRound > MOST_TIMEOUTS_IN_A_ROUND) {
            String reason = "round " + round + " had more than " + MOST_TIMEOUTS_IN_A_ROUND + " timeouts";
            return Optional.of(Reaction.end(null, new Ending(Ending.Status.STALLED, reason)));
        }
        int limit = view.coordination().stallAfter();
        List<String> lost = new ArrayList<>();
        for (int zone : silent) {
            if (zones.get(zone).timeOut() >= limit) {
                lost.add(Partition.zoneName(zone));
            }
        }
        if (lost.isEmpty()) {
            return Optional.empty();
        }
        String reason = "no answer from " + String.join(", ", lost) + " for " + Text.count(limit, "timeout", "timeouts")
                + " in a row";
        return Optional.of(Reaction.end(null, new Ending(Ending.Status.STALLED, reason)));
    }
}
