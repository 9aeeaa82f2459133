package gridveil.attack;

import gridveil.base.ParallelFor;
import gridveil.base.Text;
import gridveil.base.Vector;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One adversary's attack on one zone, from intercepts to estimates. */
final class ZoneAttack<E> {
    private static final Logger LOG = LoggerFactory.getLogger(ZoneAttack.class);

    private record Studied<E>(Intercept round, E evidence) {}

    private final AdversarySettings settings;
    private final List<Integer> targets;
    private final Estimator<E> estimator;
    private final RoundMatcher matcher;
    private final List<Windows<E>> windows;
    private @Nullable Studied<E> last;

    private ZoneAttack(AdversarySettings settings, Knowledge knowledge, Estimator<E> estimator) {
        this.settings = settings;
        this.estimator = estimator;
        targets = knowledge.targets();
        matcher = new RoundMatcher(knowledge.zone(), knowledge.protocol().layout());
        int firstRound = Math.max(settings.access().rounds().first(), 1);
        windows = settings.windows().stream()
                .map(length -> new Windows<E>(length, firstRound))
                .toList();
    }

    static ZoneAttack<?> of(AdversarySettings settings, Knowledge knowledge, ParallelFor parallel) {
        return switch (settings.attack()) {
            case FIT -> new ZoneAttack<>(settings, knowledge, new FitEstimator(knowledge, settings.gamma()));
            case LIKELIHOOD -> new ZoneAttack<>(settings, knowledge, new LikelihoodEstimator(knowledge, parallel));
            case DUAL_VALUE -> new ZoneAttack<>(settings, knowledge, new DualValueEstimator(knowledge));
            case BALANCE -> new ZoneAttack<>(settings, knowledge, new BalanceEstimator(knowledge));
        };
    }

    /** A zone answers in rising order of round, so an answer shows that every earlier window is over. */
    List<Estimate> hear(Intercept intercept) {
        Intercept round = matcher.add(intercept)
                .filter(paired -> settings.attack().needs().stream().allMatch(paired::has))
                .orElse(null);
        if (round == null) {
            return List.of();
        }
        List<Estimate> estimates = closeThrough(round.round() - 1);
        boolean repeated =
                last != null && round.withTerms(null).repeats(last.round().withTerms(null));
        E evidence = last != null && repeated ? last.evidence() : estimator.study(round);
        last = new Studied<>(round, evidence);
        windows.forEach(ofLength -> ofLength.add(evidence, repeated));
        return estimates;
    }

    List<Estimate> closeThrough(int round) {
        int heardThrough = Math.min(round, settings.access().rounds().last());
        return windows.stream()
                .flatMap(ofLength -> ofLength.closeThrough(heardThrough).stream())
                .filter(block -> block.evidence().size() >= settings.attack().leastRounds(targets.size()))
                .flatMap(this::estimate)
                .toList();
    }

    private Stream<Estimate> estimate(Windows.Block<E> block) {
        Vector demands = estimator.estimate(block.evidence()).orElse(null);
        if (demands == null) {
            LOG.warn(
                    "{} found no estimate in the {}-round window from round {}, so that is no trial",
                    Text.printable(settings.name()),
                    block.length(),
                    block.firstRound());
            return Stream.empty();
        }
        return IntStream.range(0, targets.size())
                .mapToObj(i -> new Estimate(targets.get(i), block.length(), block.firstRound(), demands.get(i)));
    }
}
