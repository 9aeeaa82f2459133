package gridveil.opf;

import gridveil.grid.Generator;
import java.util.List;

/** What each generator puts out. */
public record Dispatch(List<Output> outputs) {
    public record Output(Generator unit, double mw, double mvar) {
        public double cost() {
            return unit.activeCost().at(mw) + unit.reactiveCost().at(mvar);
        }
    }

    public Dispatch {
        outputs = List.copyOf(outputs);
    }

    public double cost() {
        double sum = 0;
        for (Output output : outputs) {
            sum += output.cost();
        }
        return sum;
    }
}
