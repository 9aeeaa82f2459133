package gridveil.scenario;

import gridveil.base.NumberRanges;
import gridveil.network.Interval;
import java.util.ArrayList;
import java.util.List;

/** The scheduled faults of a scenario. */
final class Faults {
    private enum Kind {
        OUTAGE,
        CRASH,
        DROP_ROUNDS
    }

    private record Failure(Kind kind, int zone, Interval interval) {}

    private final List<Failure> failures = new ArrayList<>();
    private final List<NumberRanges.Span> droppedRounds = new ArrayList<>();

    Faults(Setting faults, int zones) {
        for (Setting fault : faults.list()) {
            Kind kind = fault.allowing("kind", "zone", "from", "until", "rounds")
                    .get("kind")
                    .choice(Kind.class);
            if (kind == Kind.DROP_ROUNDS) {
                droppedRounds.addAll(
                        fault.allowing("kind", "rounds").get("rounds").ranges().spans());
            } else {
                fault.allowing("kind", "zone", "from", "until");
                failures.add(new Failure(kind, fault.get("zone").zone(zones), interval(fault)));
            }
        }
    }

    private static Interval interval(Setting fault) {
        long from = fault.find("from").map(Setting::nanos).orElse(0L);
        long until = fault.find("until")
                .filter(end -> !end.is("inf"))
                .map(end -> end.nanosFrom(from + 1, "a time after from, or inf"))
                .orElse(Long.MAX_VALUE);
        return new Interval(from, until);
    }

    List<Interval> outages(int zone) {
        return of(Kind.OUTAGE, zone);
    }

    List<Interval> crashes(int zone) {
        return of(Kind.CRASH, zone);
    }

    NumberRanges droppedRounds() {
        return new NumberRanges(droppedRounds);
    }

    private List<Interval> of(Kind kind, int zone) {
        return failures.stream()
                .filter(failure -> failure.kind() == kind && failure.zone() == zone)
                .map(Failure::interval)
                .toList();
    }
}
