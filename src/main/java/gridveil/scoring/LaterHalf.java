package gridveil.scoring;

import gridveil.base.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The mean of a series over its later half, without knowing beforehand where it ends or keeping all of it. It keeps
 * running sums at even strides, so past 4,096 entries the half begins up to a 2,000th of the series early.
 */
final class LaterHalf {
    private static final int MOST_SUMS = 4096;

    private List<Vector> sums = new ArrayList<>();
    private Vector total;
    private int count;
    private int stride = 1;

    LaterHalf(int size) {
        total = Vector.zeros(size);
    }

    void add(Vector entry) {
        if (count % stride == 0) {
            if (sums.size() == MOST_SUMS) {
                sums = new ArrayList<>(IntStream.range(0, MOST_SUMS / 2)
                        .mapToObj(i -> sums.get(2 * i))
                        .toList());
                stride *= 2;
            }
            sums.add(total);
        }
        total = total.plus(1, entry);
        count++;
    }

    Optional<Vector> mean() {
        int start = count / 2 / stride;
        return count == 0
                ? Optional.empty()
                : Optional.of(total.minus(sums.get(start)).times(1.0 / (count - start * stride)));
    }
}
