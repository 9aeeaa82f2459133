package gridveil.adversary;

/** An adversary's guess at one bus's demand, from the window of rounds that starts at {@code firstRound}. */
public record Estimate(int bus, int window, int firstRound, double mw) {}
