package gridveil.grid;

import java.util.List;

/** A convex cost in $/h of an output in MW or MVAr. */
public sealed interface Cost {
    Cost FREE = new Quadratic(0, 0, 0);

    double at(double output);

    record Quadratic(double square, double linear, double constant) implements Cost {
        @Override
        public double at(double output) {
            return (square * output + linear) * output + constant;
        }
    }

    /** The largest of several lines, so the end segments extend outward. */
    record Piecewise(List<Line> lines) implements Cost {
        public Piecewise {
            lines = List.copyOf(lines);
        }

        @Override
        public double at(double output) {
            return lines.stream()
                    .mapToDouble(line -> line.slope() * output + line.intercept())
                    .max()
                    .orElseThrow();
        }
    }

    record Line(double slope, double intercept) {}
}
