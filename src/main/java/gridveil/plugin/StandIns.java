package gridveil.plugin;

import com.typesafe.config.ConfigUtil;
import gridveil.base.Draws;
import gridveil.base.Vector;
import gridveil.grid.Grid;
import gridveil.spi.AggregatorView;
import gridveil.spi.Algorithm;
import gridveil.spi.Extension;
import gridveil.spi.Node;
import gridveil.spi.Settings;
import gridveil.spi.SharedLayout;
import gridveil.spi.ZoneView;
import gridveil.spi.action.Action;
import gridveil.spi.attack.Attack;
import gridveil.spi.attack.Knowledge;
import gridveil.spi.attack.Signal;
import gridveil.spi.defence.Screen;
import gridveil.spi.link.Delay;
import gridveil.spi.link.LinkEffect;
import gridveil.spi.privacy.Mechanism;
import gridveil.spi.star.StepRule;
import java.util.List;
import java.util.function.LongFunction;

/** Extensions that accept any settings under their name and can do nothing, in place of those whose code is not at hand. */
final class StandIns {
    private StandIns() {}

    static Extension<?> of(PluginRecord.Provided provided) {
        String name = provided.name();
        return switch (provided.kind()) {
            case ALGORITHM -> new OfAlgorithm(name);
            case RULE -> new OfRule(name);
            case MECHANISM -> new OfMechanism(name);
            case DELAY -> new OfDelay(name);
            case LINK_EFFECT -> new OfLinkEffect(name);
            case ATTACK -> new OfAttack(name);
            case ACTION -> new OfAction(name);
            case SCREEN -> new OfScreen(name);
        };
    }

    private static RuntimeException absent() {
        return new IllegalStateException("a stand-in for a plug-in cannot run");
    }

    private interface Named<T> extends Extension<T> {
        @Override
        default String defaults() {
            return ConfigUtil.quoteString(name()) + " = off";
        }
    }

    private record OfAlgorithm(String name)
            implements Named<Algorithm>, Algorithm.Provider, Algorithm.OnStar, Algorithm.AmongPeers {
        @Override
        public Algorithm create(Settings settings) {
            return this;
        }

        @Override
        public String describe() {
            return name;
        }

        @Override
        public Vector weights(Grid grid, SharedLayout layout) {
            throw absent();
        }

        @Override
        public Node aggregator(AggregatorView view) {
            throw absent();
        }

        @Override
        public Node zone(ZoneView view) {
            throw absent();
        }

        @Override
        public Node peer(ZoneView view) {
            throw absent();
        }
    }

    private record OfRule(String name) implements Named<StepRule>, StepRule.Provider {
        @Override
        public StepRule create(Settings settings) {
            return view -> {
                throw absent();
            };
        }
    }

    private record OfMechanism(String name) implements Named<Mechanism>, Mechanism.Provider {
        @Override
        public Mechanism create(Settings settings) {
            return Mechanism.NONE;
        }
    }

    private record OfDelay(String name) implements Named<Delay>, Delay.Provider, Delay {
        @Override
        public Delay create(Settings settings) {
            return this;
        }

        @Override
        public long nanos(LongFunction<Draws> streams, long n) {
            throw absent();
        }

        @Override
        public long medianNanos() {
            return 0;
        }
    }

    private record OfLinkEffect(String name) implements Named<LinkEffect>, LinkEffect.Provider {
        @Override
        public LinkEffect create(Settings settings) {
            return LinkEffect.NONE;
        }
    }

    private record OfAttack(String name) implements Named<Attack>, Attack.Provider, Attack {
        @Override
        public Attack create(Settings settings) {
            return this;
        }

        @Override
        public List<Signal> needs() {
            return List.of();
        }

        @Override
        public Estimator<?> estimator(Knowledge knowledge) {
            throw absent();
        }
    }

    private record OfAction(String name) implements Named<Action>, Action.Provider {
        @Override
        public Action create(Settings settings) {
            if (settings.is("controls", "aggregator")) {
                return (Action.OfAggregator) (knowledge, random) -> {
                    throw absent();
                };
            }
            return settings.word("controls").contains("/")
                    ? (Action.OfLink) (link, view) -> {
                        throw absent();
                    }
                    : new Action.OfZone() {};
        }
    }

    private record OfScreen(String name) implements Named<Screen>, Screen.Provider {
        @Override
        public Screen create(Settings settings) {
            return (zone, view, falseAlarmChance) -> {
                throw absent();
            };
        }
    }
}
