package gridveil.results;

import java.util.List;

/** One line of local-solutions.jsonl.gz: the side channel of the answer with this id in the trace. */
record LocalSolutionRow(long id, String zone, int round, List<Double> values) {}
