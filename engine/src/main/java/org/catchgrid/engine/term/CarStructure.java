package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * The part of a CAR field that depends only on its graph: the graph's Laplacian {@code R}, with a 1 for each lone cell,
 * and its constraints.
 */
public final class CarStructure {
    private final SymmetricPattern pattern;
    private final List<SumToZero> constraints;
    private final Precision matrix;
    private final Precision scaled;
    private final double typicalSd;

    public CarStructure(Graph graph) {
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(graph.size());
        graph.links().forEach(link -> builder.add(link.from(), link.to()));
        pattern = builder.build();
        double[] values = new double[pattern.entries()];
        for (Graph.Link link : graph.links()) {
            values[pattern.entry(link.from(), link.to())] = -link.weight();
            values[pattern.start(link.from())] += link.weight();
            values[pattern.start(link.to())] += link.weight();
        }
        List<int[]> pieces = graph.pieces();
        pieces.stream().filter(cells -> cells.length == 1).forEach(cells -> values[pattern.start(cells[0])] = 1);
        constraints = pieces.stream()
                .filter(cells -> cells.length > 1)
                .map(SumToZero::new)
                .toList();

        ConstrainedGaussian field =
                new ConstrainedGaussian(pattern, new CholeskyPlan(pattern).newFactor(), constraints);
        if (!field.setPrecision(values)) {
            throw new IllegalArgumentException("The weights of the links differ by too many orders of magnitude");
        }
        matrix = new Precision(values, field.logDeterminant());
        double[] covariance = field.covariance();
        ToDoubleFunction<int[]> meanLogVariance = cells -> Arrays.stream(cells)
                .mapToDouble(cell -> Math.log(covariance[pattern.start(cell)]))
                .average()
                .orElse(0);
        typicalSd = Math.exp(
                meanLogVariance.applyAsDouble(IntStream.range(0, graph.size()).toArray()) / 2);

        double[] scaledValues = values.clone();
        double logDeterminant = matrix.logDeterminant();
        for (int[] cells : pieces) {
            double logVariance = meanLogVariance.applyAsDouble(cells);
            logDeterminant += (cells.length - 1) * logVariance;
            for (int cell : cells) {
                IntStream.range(pattern.start(cell), pattern.start(cell + 1))
                        .forEach(entry -> scaledValues[entry] *= Math.exp(logVariance));
            }
        }
        scaled = new Precision(scaledValues, logDeterminant);
    }

    /**
     * Returns the geometric mean of the cells' marginal standard deviations when the conditional one is 1. Dividing a
     * prior's scale by it gives the prior one meaning on every graph (Sørbye and Rue, 2014).
     */
    public double typicalSd() {
        return typicalSd;
    }

    SymmetricPattern pattern() {
        return pattern;
    }

    List<SumToZero> constraints() {
        return constraints;
    }

    Precision matrix() {
        return matrix;
    }

    /** Returns the matrix with each piece scaled to a typical variance of 1. */
    Precision scaled() {
        return scaled;
    }
}
