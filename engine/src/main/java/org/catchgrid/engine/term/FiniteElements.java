package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.Factor;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The part of a Matérn field that depends only on its triangle mesh: the lumped mass and stiffness matrices, with
 * linear elements.
 */
public final class FiniteElements {
    private final SymmetricPattern pattern;
    private final CholeskyPlan plan;
    private final double[] mass;
    private final double[] noiseMass;

    /** The stiffness for each of the tensors {@code [1 0; 0 1]}, {@code [1 0; 0 -1]} and {@code [0 1; 1 0]}. */
    private final double[][] stiffness;

    private final SymmetricPattern squared;

    /**
     * For each vertex, the entries of {@link #pattern} in its row, and those of {@link #squared} for each pair of them.
     */
    private final int[][] rowEntries;

    private final int[][] pairEntries;

    /**
     * One triangle. Its corners are given in a flat frame of its own, with x to the east and y to the north, so a mesh
     * on the globe keeps its true distances.
     *
     * @param reach the field's range here, as a share of its range in open water: 1 at sea, and small in a barrier
     */
    public record Triangle(int[] vertices, double[] x, double[] y, double reach) {}

    /** Assembles a mesh in which every vertex belongs to a triangle with some area. */
    public FiniteElements(int vertices, List<Triangle> triangles) {
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(vertices);
        triangles.forEach(t ->
                IntStream.range(0, 3).forEach(a -> builder.add(t.vertices()[a], t.vertices()[(a + 1) % 3])));
        pattern = builder.build();
        plan = new CholeskyPlan(pattern);
        mass = new double[vertices];
        noiseMass = new double[vertices];
        stiffness = new double[3][pattern.entries()];
        triangles.forEach(this::add);

        int[][] others = pattern.neighbours();
        int[][] around = IntStream.range(0, vertices)
                .mapToObj(v -> IntStream.concat(IntStream.of(v), Arrays.stream(others[v]))
                        .toArray())
                .toArray(int[][]::new);
        SymmetricPattern.Builder wider = new SymmetricPattern.Builder(vertices);
        Arrays.stream(around)
                .forEach(near ->
                        Arrays.stream(near).forEach(i -> Arrays.stream(near).forEach(j -> wider.add(i, j))));
        squared = wider.build();
        rowEntries = IntStream.range(0, vertices)
                .mapToObj(v ->
                        Arrays.stream(around[v]).map(i -> pattern.entry(v, i)).toArray())
                .toArray(int[][]::new);
        pairEntries = Arrays.stream(around).map(squared::entriesAmong).toArray(int[][]::new);
    }

    private void add(Triangle t) {
        double[] x = t.x();
        double[] y = t.y();
        double area = Math.abs((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])) / 2;
        double share = t.reach() * t.reach();
        // The gradient of a corner's basis function is its opposite edge, rotated by 90° and divided by twice the area.
        double[] east = {y[1] - y[2], y[2] - y[0], y[0] - y[1]};
        double[] north = {x[2] - x[1], x[0] - x[2], x[1] - x[0]};
        for (int a = 0; a < 3; a++) {
            mass[t.vertices()[a]] += area / 3;
            noiseMass[t.vertices()[a]] += share * area / 3;
            for (int b = 0; b <= a; b++) {
                int entry = pattern.entry(t.vertices()[a], t.vertices()[b]);
                stiffness[0][entry] += share * (east[a] * east[b] + north[a] * north[b]) / (4 * area);
                stiffness[1][entry] += share * (east[a] * east[b] - north[a] * north[b]) / (4 * area);
                stiffness[2][entry] += share * (east[a] * north[b] + north[a] * east[b]) / (4 * area);
            }
        }
    }

    /** Returns {@code massWeight × C + Σ tensor[k] × G[k]}, on the pattern of the mesh's edges. */
    double[] operator(double massWeight, double[] tensor) {
        double[] values = new double[pattern.entries()];
        for (int k = 0; k < stiffness.length; k++) {
            Vectors.add(values, tensor[k], stiffness[k]);
        }
        for (int v = 0; v < mass.length; v++) {
            values[pattern.start(v)] += massWeight * mass[v];
        }
        return values;
    }

    /** Returns the pattern of {@link #sandwich}. */
    SymmetricPattern squared() {
        return squared;
    }

    /** Returns {@code (A N⁻¹ B + B N⁻¹ A) / 2} for two operators, where {@code N} is the mass of the noise. */
    double[] sandwich(double[] a, double[] b) {
        double[] values = new double[squared.entries()];
        for (int v = 0; v < mass.length; v++) {
            int[] row = rowEntries[v];
            int pair = 0;
            for (int p = 0; p < row.length; p++) {
                for (int q = 0; q <= p; q++) {
                    values[pairEntries[v][pair++]] +=
                            (a[row[p]] * b[row[q]] + b[row[p]] * a[row[q]]) / (2 * noiseMass[v]);
                }
            }
        }
        return values;
    }

    /** Returns {@code log det(K N⁻¹ K)}; NaN if rounding has made {@code K} singular. */
    double logDeterminant(double[] operator) {
        Factor factor = plan.newFactor();
        return factor.factorise(operator).isPresent()
                ? Double.NaN
                : 2 * factor.logDeterminant()
                        - Arrays.stream(noiseMass).map(Math::log).sum();
    }

    /** Returns the derivative of {@link #logDeterminant}, {@code 2 tr(K⁻¹ dK)}. */
    double logDeterminantSlope(double[] operator, double[] change) {
        Factor factor = plan.newFactor();
        return factor.factorise(operator).isPresent()
                ? Double.NaN
                : 2 * pattern.traceOfProduct(change, factor.selectedInverse());
    }
}
