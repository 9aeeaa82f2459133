package gridveil.solver;

import java.util.List;
import java.util.stream.Stream;

/** A linear function plus a sum of products of linear functions. */
public record Quadratic(Affine linear, List<Product> products) {
    public record Product(Affine left, Affine right) {}

    public Quadratic {
        products = List.copyOf(products);
    }

    public static Quadratic of(Affine linear) {
        return new Quadratic(linear, List.of());
    }

    public Quadratic plus(Affine left, Affine right) {
        return new Quadratic(
                linear,
                Stream.concat(products.stream(), Stream.of(new Product(left, right)))
                        .toList());
    }
}
