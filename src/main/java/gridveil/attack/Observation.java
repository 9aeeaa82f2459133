package gridveil.attack;

import gridveil.base.Vector;

/** What an adversary has of one zone in one round. */
record Observation(int round, Vector shared, Vector local) {}
