package gridveil.attack;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import gridveil.base.ParallelFor;
import gridveil.base.Vector;
import gridveil.opf.OpfModel;
import gridveil.solver.ProblemBuilder;
import gridveil.spi.Settings;
import gridveil.spi.attack.Attack;
import gridveil.spi.attack.Knowledge;
import gridveil.spi.attack.SeenRound;
import gridveil.spi.attack.Signal;
import java.util.List;
import java.util.Optional;

/** Reads each demand off its bus's power balance. It is exact where no tie ends at the bus, whatever the noise. */
public record BalanceAttack() implements Attack {
    @AutoService(Attack.Provider.class)
    public static final class Provider implements Attack.Provider {
        @Override
        public String name() {
            return "balance";
        }

        @Override
        public Attack create(Settings settings) {
            return new BalanceAttack();
        }
    }

    @Override
    public List<Signal> needs() {
        return List.of(Signal.SUPERGRADIENTS, Signal.LOCAL_SOLUTIONS);
    }

    @Override
    public Estimator<?> estimator(Knowledge knowledge, ParallelFor parallel) {
        return new OnZone(knowledge);
    }

    static final class OnZone implements Estimator<Vector> {
        private final List<Vector> weights;

        OnZone(Knowledge knowledge) {
            OpfModel model = new OpfModel(new ProblemBuilder(), knowledge.assumedGrid());
            weights = knowledge.targets().stream()
                    .map(bus -> model.activeSupplyWeights(bus)
                            .times(knowledge.assumedGrid().baseMva()))
                    .toList();
        }

        @Override
        public Vector study(SeenRound round) {
            Vector seen = Vector.concat(List.of(requireNonNull(round.local()), requireNonNull(round.shared())));
            return Vector.tabulate(weights.size(), target -> weights.get(target).dot(seen));
        }

        @Override
        public Optional<Vector> estimate(List<Vector> window) {
            return Optional.of(Medians.of(window));
        }
    }
}
