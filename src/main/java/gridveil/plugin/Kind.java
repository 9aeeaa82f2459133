package gridveil.plugin;

import gridveil.spi.Algorithm;
import gridveil.spi.Extension;
import gridveil.spi.action.Action;
import gridveil.spi.attack.Attack;
import gridveil.spi.defence.Screen;
import gridveil.spi.link.Delay;
import gridveil.spi.link.LinkEffect;
import gridveil.spi.privacy.Mechanism;
import gridveil.spi.star.StepRule;

/** The kinds of extension. */
public enum Kind {
    ALGORITHM(Algorithm.Provider.class, "scenario.algorithm", "algorithm.name"),
    RULE(StepRule.Provider.class, "scenario.algorithm", "algorithm.rule"),
    MECHANISM(Mechanism.Provider.class, "scenario.privacy", "privacy.mechanism"),
    DELAY(Delay.Provider.class, "delay", "network.default.delay.distribution"),
    LINK_EFFECT(LinkEffect.Provider.class, "scenario.network.default", "network.default"),
    ATTACK(Attack.Provider.class, "adversary", "adversaries.NAME.attack"),
    ACTION(Action.Provider.class, "adversary", "adversaries.NAME.action"),
    SCREEN(Screen.Provider.class, "scenario.defence", "defence");

    private final Class<? extends Extension<?>> provider;
    private final String section;
    private final String chosenBy;

    Kind(Class<? extends Extension<?>> provider, String section, String chosenBy) {
        this.provider = provider;
        this.section = section;
        this.chosenBy = chosenBy;
    }

    public Class<? extends Extension<?>> provider() {
        return provider;
    }

    /** Where its defaults belong, among those of reference.conf. */
    public String section() {
        return section;
    }

    /** The key that names one, or the section in which each has a key of its own. */
    public String chosenBy() {
        return chosenBy;
    }
}
