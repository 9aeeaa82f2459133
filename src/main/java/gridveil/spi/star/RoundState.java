package gridveil.spi.star;

import gridveil.spi.Answer;
import gridveil.spi.ClosedRound;
import gridveil.spi.Context;
import gridveil.spi.Ending;
import gridveil.spi.Message;
import gridveil.spi.NodeId;
import gridveil.spi.Objective;
import gridveil.spi.PublicView;
import gridveil.spi.defence.Screening;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What an aggregator does alike in every mode: number the rounds, keep each zone's record, ask, and step. */
final class RoundState {
    private final PublicView view;
    private final CentralUpdate update;
    private final List<ZoneState> zones;
    private int round = 1;
    private int timeoutsInRound;

    RoundState(PublicView view, CentralUpdate update) {
        this.view = view;
        this.update = update;
        zones = IntStream.range(0, view.layout().zones())
                .mapToObj(zone -> new ZoneState(new Screening(zone, view)))
                .toList();
    }

    int round() {
        return round;
    }

    ZoneState zone(int zone) {
        return zones.get(zone);
    }

    boolean isComplete(Message answer) {
        return view.hasAnswer(answer.payload());
    }

    boolean canRetreat() {
        return update.canRetreat();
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

    List<Integer> unanswered() {
        return zonesWhere(zone -> zone.lastAnsweredRound() < round);
    }

    void ask(List<Integer> whom, Context context) {
        Objective all = update.objective();
        for (int zone : whom) {
            Objective objective = view.part(all, zone);
            zones.get(zone).asked(round, objective);
            context.send(new NodeId(zone), round, view.write(objective, view.weights(zone)));
        }
    }

    /** Closes the current round, with a step or as dropped. */
    void close(boolean withStep, Context context) {
        Objective all = update.objective();
        List<Objective> objectives =
                allZones().stream().map(zone -> view.part(all, zone)).toList();
        int fresh = zonesWhere(ZoneState::isFresh).size();
        if (withStep && !view.droppedRounds().contains(round)) {
            List<Answer> answers = zones.stream().map(ZoneState::latest).toList();
            CentralUpdate.Move move = update.step(answers);
            context.report(new ClosedRound(
                    round, objectives, OptionalDouble.of(move.stepSize()), fresh, move.agreed(), answers));
        } else {
            if (!unanswered().isEmpty()) {
                update.retreat();
            }
            context.report(ClosedRound.dropped(round, objectives, fresh));
        }
        zones.forEach(ZoneState::markUsed);
        round++;
        timeoutsInRound = 0;
    }

    /** Counts a timeout against these zones, and ends the run if one of them has now been silent too long. */
    boolean stalls(List<Integer> silent, Context context) {
        SortedMap<Integer, Integer> silences = new TreeMap<>();
        silent.forEach(zone -> silences.put(zone, zones.get(zone).timeOut()));
        Optional<Ending> stall = view.coordination().stall(round, ++timeoutsInRound, silences, "no answer from");
        stall.ifPresent(context::finish);
        return stall.isPresent();
    }
}
