package org.catchgrid.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.catchgrid.engine.term.FiniteElements;

/** Regular meshes for tests. */
public final class Meshes {
    private Meshes() {}

    /**
     * Returns a square of unit cells, each cut in two along alternating diagonals. Vertex {@code (x, y)} is {@code y ×
     * side + x}.
     */
    public static FiniteElements square(int side, DoubleBinaryOperator reach) {
        List<FiniteElements.Triangle> triangles = new ArrayList<>();
        for (int y = 0; y < side - 1; y++) {
            for (int x = 0; x < side - 1; x++) {
                int[] ring = {y * side + x, y * side + x + 1, (y + 1) * side + x + 1, (y + 1) * side + x};
                for (int half = 0; half < 2; half++) {
                    int first = (x + y) % 2 + 2 * half;
                    int[] corners = {ring[first], ring[(first + 1) % 4], ring[(first + 2) % 4]};
                    triangles.add(new FiniteElements.Triangle(
                            corners,
                            Arrays.stream(corners).mapToDouble(v -> v % side).toArray(),
                            Arrays.stream(corners).mapToDouble(v -> v / side).toArray(),
                            reach.applyAsDouble(x + 0.5, y + 0.5)));
                }
            }
        }
        return new FiniteElements(side * side, triangles);
    }
}
