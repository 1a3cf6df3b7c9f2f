package org.catchgrid.benchmark;

import java.util.List;
import java.util.OptionalInt;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.Factor;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The sparse Cholesky factor and its selected inverse. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class FactorBenchmark {
    /** The kind of matrix to factorise. */
    public enum Shape {
        /** A field on 16 by 16 nodes, each tied to those within two steps, as a Matérn's are, over 28 linked years. */
        SPACE_TIME,
        /** The order of the matrix that LAPACK is given. */
        DENSE;

        private static final int SIDE = 16;
        private static final int YEARS = 28;
        private static final int ORDER = 2000;

        SymmetricPattern pattern() {
            int nodes = SIDE * SIDE;
            int size = this == DENSE ? ORDER : nodes * YEARS;
            SymmetricPattern.Builder builder = new SymmetricPattern.Builder(size);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    int steps = Math.abs(i % SIDE - j % SIDE) + Math.abs(i % nodes / SIDE - j % nodes / SIDE);
                    if (this == DENSE || (i / nodes - j / nodes <= 1 && steps <= 2)) {
                        builder.add(i, j);
                    }
                }
            }
            return builder.build();
        }

        double operations() {
            return new CholeskyPlan(pattern()).operations();
        }
    }

    @Param
    public Shape shape;

    @Param({"1", "2"})
    public int threads;

    private Workers workers;
    private Factor factor;
    private double[] values;

    @Setup
    public void prepare() {
        SymmetricPattern pattern = shape.pattern();
        values = Vectors.filled(pattern.entries(), -1);
        int[][] neighbours = pattern.neighbours();
        for (int i = 0; i < neighbours.length; i++) {
            values[pattern.start(i)] = neighbours[i].length + 1;
        }
        workers = new Workers(threads);
        factor = new CholeskyPlan(pattern).newFactor();
        if (factor.factorise(values).isPresent()) {
            throw new IllegalStateException("The matrix is not positive definite");
        }
    }

    @TearDown
    public void stop() {
        workers.close();
    }

    @Benchmark
    public List<OptionalInt> factor() {
        return workers.map(1, only -> factor.factorise(values));
    }

    @Benchmark
    public List<double[]> selectedInverse() {
        return workers.map(1, only -> factor.selectedInverse());
    }
}
