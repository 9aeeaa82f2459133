package gridveil.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import gridveil.Fixtures;
import gridveil.Recording;
import gridveil.base.Vector;
import gridveil.scoring.Summary;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepRuleTest {
    @Test
    void diminishingStepsAreAOverK() {
        StepRule rule = new DiminishingRule(60);

        assertThat(Stream.generate(() ->
                                rule.next(Vector.of(1), OptionalDouble.empty()).size())
                        .limit(3))
                .containsExactly(60.0, 30.0, 20.0);
    }

    @Test
    void polyakStepsByTheShortfallOverTheSquaredNormAndNeverBackwards() {
        StepRule rule = new PolyakRule(100, 0);

        assertThat(rule.next(Vector.of(3, 4), OptionalDouble.of(50)).size()).isEqualTo(2);
        assertThat(rule.next(Vector.of(3, 4), OptionalDouble.of(150)).size()).isZero();
        assertThat(rule.next(Vector.of(0, 0), OptionalDouble.of(50)).size()).isZero();
    }

    @Test
    void cfmDeflectsADirectionThatTurnsBack() {
        StepRule rule = new PolyakRule(100, 1.5);
        rule.next(Vector.of(2, 0), OptionalDouble.of(0));

        // ζ = 1.5 × 4 / 4, so s = (-2, 2) + 1.5 (2, 0).
        assertThat(rule.next(Vector.of(-2, 2), OptionalDouble.of(90))).isEqualTo(new StepRule.Step(2, Vector.of(1, 2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"diminishing", "polyak", "cfm"})
    void everyRuleClosesInOnTheHandSolvedOptimum(String rule) {
        Summary summary = Recording.of(Fixtures.threeBus("algorithm.rule=" + rule, "rounds=1000", "algorithm.a=2000"))
                .summary();

        assertThat(summary.bestBound()).isBetween(0.98 * Fixtures.THREE_BUS_OPTIMUM, Fixtures.THREE_BUS_OPTIMUM + 1e-4);
    }
}
