package gridveil.spi.star;

import gridveil.base.Vector;
import gridveil.spi.Answer;
import gridveil.spi.Context;
import gridveil.spi.Field;
import gridveil.spi.Message;
import gridveil.spi.Node;
import gridveil.spi.NodeId;
import gridveil.spi.Objective;
import gridveil.spi.Payload;
import gridveil.spi.PublicView;

/** Solves what the aggregator asks, and sends the answer. Where its solve fails, it is silent. */
record AnsweringZone(PublicView view, Vector publicWeights) implements Node {
    @Override
    public boolean isComplete(Message request) {
        return view.hasObjective(request.payload());
    }

    @Override
    public void onMessage(Message request, Context context) {
        context.solve(request.round(), Objective.read(request.payload(), publicWeights));
    }

    @Override
    public void onSolved(Answer answer, Context context) {
        Payload shared = Payload.EMPTY.with(Field.SHARED, answer.shared());
        context.send(NodeId.AGGREGATOR, answer.round(), answer.addDualValueTo(shared));
    }
}
