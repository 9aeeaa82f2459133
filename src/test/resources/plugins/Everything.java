import gridveil.base.*;
import gridveil.grid.*;
import gridveil.spi.*;
import gridveil.spi.action.*;
import gridveil.spi.defence.*;
import gridveil.spi.link.*;
import gridveil.spi.privacy.*;
import gridveil.spi.star.*;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/** The kinds of extension that the shipped examples leave out. */
class Everything {
    record Jitter() implements Mechanism.Provider, Mechanism {
        public String name() { return "jitter"; }
        public Mechanism create(Settings privacy) { return this; }
        public Ledger ledger(Ledger.Usage usage) { return Ledger.of(Ledger.Guarantee.FORMAL, 0.5, List.of()); }
        public AnswerNoise answerNoise() { return AnswerNoise.GAUSSIAN; }
        public Release release(Subproblem solved, Vector exact, int rounds, Draws noise) {
            return new Release(exact.map(value -> value + 1e-3 * noise.normal()), 0, 0);
        }
    }

    record Coin() implements Delay.Provider {
        public String name() { return "coin"; }
        public String defaults() { return "coin { slow = 30ms }"; }
        public Delay create(Settings delay) {
            long slow = delay.section("coin").nanos("slow", 0, "a duration");
            return new Delay() {
                public long nanos(LongFunction<Draws> streams, long n) { return streams.apply(n).chance(0.5) ? slow : 0; }
                public long medianNanos() { return slow; }
            };
        }
    }

    record Mute() implements Action.Provider {
        public String name() { return "mute"; }
        public String defaults() { return "mute { round = 3 }"; }
        public Action create(Settings adversary) {
            int round = adversary.section("mute").whole("round", 1, 100);
            return (Action.OfLink) (link, view) -> (sent, random) -> Optional.of(sent).filter(message -> message.round() != round);
        }
    }

    record Fussy() implements Screen.Provider {
        public String name() { return "fussy"; }
        public String defaults() { return "fussy { round = 5 }"; }
        public Screen create(Settings defence) {
            int round = defence.section("fussy").whole("round", 1, 100);
            return (zone, view, falseAlarmChance) -> answer -> answer.round() != round;
        }
    }

    record Dice() implements StepRule.Provider {
        public String name() { return "dice"; }
        public StepRule create(Settings algorithm) {
            return view -> {
                Draws random = view.random().stream("size");
                return evidence -> new StepRule.Step(100 * random.uniform(), evidence.supergradient());
            };
        }
    }
}
