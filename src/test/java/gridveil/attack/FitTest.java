package gridveil.attack;

import static org.assertj.core.api.Assertions.assertThat;

import gridveil.Fixtures;
import gridveil.Recording;
import gridveil.scoring.TargetScore;
import gridveil.scoring.Trial;
import org.junit.jupiter.api.Test;

class FitTest {
    @Test
    void noiseDefeatsOneRoundAndLongerWindowsWinSomeBack() {
        Recording clear = Recording.of(Fixtures.example("case14", "privacy.epsilon=inf", "rounds=100"));
        Recording noisy = Recording.of(Fixtures.example("case14", "adversaries.paper.windows=[1, 10, 100]"));

        assertThat(clear.window(0).meanErrorPercent()).isLessThan(1);
        assertThat(noisy.window(0).meanErrorPercent())
                .isGreaterThan(10)
                .isGreaterThan(noisy.window(1).meanErrorPercent());
        assertThat(noisy.window(1).meanErrorPercent())
                .isGreaterThan(noisy.window(2).meanErrorPercent());
    }

    @Test
    void windowsAreConsecutiveBlocksAndAnUnfinishedOneIsNoTrial() {
        Recording run = Recording.of(
                Fixtures.threeBus("adversaries.a={ target-buses = [2], windows = [6, 21] }", "privacy.epsilon=1"));

        assertThat(run.trials()).extracting(Trial::firstRound).containsExactly(1, 7, 13);
        assertThat(run.window(1)).isEqualTo(new TargetScore.Window(21, 0, null, null, null));
    }

    @Test
    void retransmissionsGiveAnAdversaryNothingNew() {
        String adversary = "adversaries.a={ target-buses = [2], windows = [5] }";
        Recording lossy = Recording.of(Fixtures.threeBus(
                adversary, "privacy.epsilon=1", "network.default.loss=0.3", "coordination.retries=99"));

        assertThat(lossy.summary().messages().dropped()).isPositive();
        assertThat(lossy.trials())
                .isEqualTo(Recording.of(Fixtures.threeBus(adversary, "privacy.epsilon=1"))
                        .trials());
    }
}
