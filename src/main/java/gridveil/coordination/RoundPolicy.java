package gridveil.coordination;

/** Decides when to ask, when to step and when to give up. Each event has exactly one reaction. */
public sealed interface RoundPolicy permits LockstepPolicy, AsyncPolicy {
    Reaction start();

    Reaction onAnswer(int zone, Message.Answer answer);

    Reaction onTimeout(int timer);
}
