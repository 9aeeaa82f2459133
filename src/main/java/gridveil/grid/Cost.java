package gridveil.grid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A convex cost in $/h of an output in MW or MVAr. */
public sealed interface Cost {
    Cost FREE = new Quadratic(0, 0, 0);

    double at(double output);

    /** The marginal cost. At a kink it is that of either side. */
    double slopeAt(double output);

    Cost times(double factor);

    record Quadratic(double square, double linear, double constant) implements Cost {
        @Override
        public double at(double output) {
            return (square * output + linear) * output + constant;
        }

        @Override
        public double slopeAt(double output) {
            return square == 0 ? linear : 2 * square * output + linear;
        }

        @Override
        public Cost times(double factor) {
            return new Quadratic(factor * square, factor * linear, factor * constant);
        }
    }

    /** The largest of several lines, so the end segments extend outward. */
    record Piecewise(List<Line> lines) implements Cost {
        public Piecewise {
            lines = List.copyOf(lines);
        }

        @Override
        public double at(double output) {
            return highestAt(output).at(output);
        }

        @Override
        public double slopeAt(double output) {
            // Far out the lines cannot be told apart by their height, and the steepest is the highest.
            return output == Double.POSITIVE_INFINITY
                    ? lines.stream().mapToDouble(Line::slope).max().orElseThrow()
                    : highestAt(output).slope();
        }

        @Override
        public Cost times(double factor) {
            return new Piecewise(lines.stream()
                    .map(line -> new Line(factor * line.slope(), factor * line.intercept()))
                    .toList());
        }

        private Line highestAt(double output) {
            return Collections.max(lines, Comparator.comparingDouble(line -> line.at(output)));
        }
    }

    record Line(double slope, double intercept) {
        double at(double output) {
            return slope * output + intercept;
        }
    }
}
