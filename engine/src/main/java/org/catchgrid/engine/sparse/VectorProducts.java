package org.catchgrid.engine.sparse;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.catchgrid.engine.sparse.Tiles.SIDE;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Products of tiles by explicit vectors and fused multiply-adds. Only {@link TileProducts#vectors} names this class,
 * which is compiled apart from the rest.
 *
 * <p>The sums stay in registers only if each is a local variable, and no vector is passed to a method of ours. That is
 * why the kernels are written out. They are few and small, since each runs a hundred times slower until it is compiled.
 */
@SuppressWarnings("checkstyle:MultipleVariableDeclarations") // A row of sums is declared on one line.
final class VectorProducts implements TileProducts {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > SIDE ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    /** This many calls make Java compile the product, and three times as many the division. */
    private static final int REHEARSALS = 1100;

    private static final AtomicBoolean WARMED = new AtomicBoolean();

    VectorProducts() {
        // Without the processor's own instruction, or the optimising compiler, Java emulates all this very slowly.
        HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        if (SPECIES.length() < 2
                || !options.getVMOption("UseFMA").getValue().equals("true")
                || !options.getVMOption("TieredStopAtLevel").getValue().equals("4")) {
            throw new UnsupportedOperationException();
        }
        // Trial calls: the module may change between versions of Java, and a mismatch must fail here, not during a fit.
        double[] tile = new double[Tiles.AREA];
        subtract(tile, 0, tile, 0, 1, tile, 0);
        divide(tile, 0, new TileTriangle());
    }

    @Override
    public void warmUp() {
        if (!WARMED.getAndSet(true)) {
            Thread thread = new Thread(this::rehearse, "kernel-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** The compiler leaves out a branch that it has not seen taken, so the calls have every shape. */
    private void rehearse() {
        double[] zeros = new double[5 * Tiles.AREA];
        for (int call = 0; call < REHEARSALS; call++) {
            subtract(zeros, 0, zeros, 0, 1 + call % (5 * SIDE), zeros, Tiles.pair(0, call % 3 * Tiles.AREA));
        }
        TileTriangle triangle = new TileTriangle();
        for (int call = 0; call < 3 * REHEARSALS; call++) {
            divide(zeros, 0, triangle);
        }
    }

    @Override
    public void subtract(double[] a, long strips, double[] b, int b0, int depth, double[] c, long tiles) {
        if (SPECIES.length() == SIDE) {
            subtractEight(a, strips, b, b0, depth, c, tiles);
            return;
        }
        // Processors with narrower vectors may have only sixteen registers.
        for (int row = 0; row < SIDE; row += SPECIES.length()) {
            for (int column = 0; column < SIDE; column += 4) {
                int corner = column * SIDE + row;
                long rows = strips + Tiles.pair(row, row);
                subtractFour(a, rows, b, b0 + column, depth, c, tiles + Tiles.pair(corner, corner));
            }
        }
    }

    private static void subtractEight(double[] a, long strips, double[] b, int b0, int depth, double[] c, long tiles) {
        int a0 = Tiles.upper(strips);
        int a1 = Tiles.lower(strips);
        int c0 = Tiles.upper(tiles);
        int c1 = Tiles.lower(tiles);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector p0 = zero, p1 = zero, p2 = zero, p3 = zero, p4 = zero, p5 = zero, p6 = zero, p7 = zero;
        DoubleVector q0 = zero, q1 = zero, q2 = zero, q3 = zero, q4 = zero, q5 = zero, q6 = zero, q7 = zero;
        for (int k = 0; k < depth * SIDE; k += SIDE) {
            DoubleVector x = fromArray(SPECIES, a, a0 + k);
            DoubleVector y = fromArray(SPECIES, a, a1 + k);
            DoubleVector w = broadcast(SPECIES, b[b0 + k]);
            p0 = x.fma(w, p0);
            q0 = y.fma(w, q0);
            w = broadcast(SPECIES, b[b0 + k + 1]);
            p1 = x.fma(w, p1);
            q1 = y.fma(w, q1);
            w = broadcast(SPECIES, b[b0 + k + 2]);
            p2 = x.fma(w, p2);
            q2 = y.fma(w, q2);
            w = broadcast(SPECIES, b[b0 + k + 3]);
            p3 = x.fma(w, p3);
            q3 = y.fma(w, q3);
            w = broadcast(SPECIES, b[b0 + k + 4]);
            p4 = x.fma(w, p4);
            q4 = y.fma(w, q4);
            w = broadcast(SPECIES, b[b0 + k + 5]);
            p5 = x.fma(w, p5);
            q5 = y.fma(w, q5);
            w = broadcast(SPECIES, b[b0 + k + 6]);
            p6 = x.fma(w, p6);
            q6 = y.fma(w, q6);
            w = broadcast(SPECIES, b[b0 + k + 7]);
            p7 = x.fma(w, p7);
            q7 = y.fma(w, q7);
        }
        fromArray(SPECIES, c, c0).sub(p0).intoArray(c, c0);
        fromArray(SPECIES, c, c0 + SIDE).sub(p1).intoArray(c, c0 + SIDE);
        fromArray(SPECIES, c, c0 + 2 * SIDE).sub(p2).intoArray(c, c0 + 2 * SIDE);
        fromArray(SPECIES, c, c0 + 3 * SIDE).sub(p3).intoArray(c, c0 + 3 * SIDE);
        fromArray(SPECIES, c, c0 + 4 * SIDE).sub(p4).intoArray(c, c0 + 4 * SIDE);
        fromArray(SPECIES, c, c0 + 5 * SIDE).sub(p5).intoArray(c, c0 + 5 * SIDE);
        fromArray(SPECIES, c, c0 + 6 * SIDE).sub(p6).intoArray(c, c0 + 6 * SIDE);
        fromArray(SPECIES, c, c0 + 7 * SIDE).sub(p7).intoArray(c, c0 + 7 * SIDE);
        if (c1 != c0) {
            fromArray(SPECIES, c, c1).sub(q0).intoArray(c, c1);
            fromArray(SPECIES, c, c1 + SIDE).sub(q1).intoArray(c, c1 + SIDE);
            fromArray(SPECIES, c, c1 + 2 * SIDE).sub(q2).intoArray(c, c1 + 2 * SIDE);
            fromArray(SPECIES, c, c1 + 3 * SIDE).sub(q3).intoArray(c, c1 + 3 * SIDE);
            fromArray(SPECIES, c, c1 + 4 * SIDE).sub(q4).intoArray(c, c1 + 4 * SIDE);
            fromArray(SPECIES, c, c1 + 5 * SIDE).sub(q5).intoArray(c, c1 + 5 * SIDE);
            fromArray(SPECIES, c, c1 + 6 * SIDE).sub(q6).intoArray(c, c1 + 6 * SIDE);
            fromArray(SPECIES, c, c1 + 7 * SIDE).sub(q7).intoArray(c, c1 + 7 * SIDE);
        }
    }

    private static void subtractFour(double[] a, long strips, double[] b, int b0, int depth, double[] c, long tiles) {
        int a0 = Tiles.upper(strips);
        int a1 = Tiles.lower(strips);
        int c0 = Tiles.upper(tiles);
        int c1 = Tiles.lower(tiles);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector p0 = zero, p1 = zero, p2 = zero, p3 = zero;
        DoubleVector q0 = zero, q1 = zero, q2 = zero, q3 = zero;
        for (int k = 0; k < depth * SIDE; k += SIDE) {
            DoubleVector x = fromArray(SPECIES, a, a0 + k);
            DoubleVector y = fromArray(SPECIES, a, a1 + k);
            DoubleVector w = broadcast(SPECIES, b[b0 + k]);
            p0 = x.fma(w, p0);
            q0 = y.fma(w, q0);
            w = broadcast(SPECIES, b[b0 + k + 1]);
            p1 = x.fma(w, p1);
            q1 = y.fma(w, q1);
            w = broadcast(SPECIES, b[b0 + k + 2]);
            p2 = x.fma(w, p2);
            q2 = y.fma(w, q2);
            w = broadcast(SPECIES, b[b0 + k + 3]);
            p3 = x.fma(w, p3);
            q3 = y.fma(w, q3);
        }
        fromArray(SPECIES, c, c0).sub(p0).intoArray(c, c0);
        fromArray(SPECIES, c, c0 + SIDE).sub(p1).intoArray(c, c0 + SIDE);
        fromArray(SPECIES, c, c0 + 2 * SIDE).sub(p2).intoArray(c, c0 + 2 * SIDE);
        fromArray(SPECIES, c, c0 + 3 * SIDE).sub(p3).intoArray(c, c0 + 3 * SIDE);
        if (c1 != c0) {
            fromArray(SPECIES, c, c1).sub(q0).intoArray(c, c1);
            fromArray(SPECIES, c, c1 + SIDE).sub(q1).intoArray(c, c1 + SIDE);
            fromArray(SPECIES, c, c1 + 2 * SIDE).sub(q2).intoArray(c, c1 + 2 * SIDE);
            fromArray(SPECIES, c, c1 + 3 * SIDE).sub(q3).intoArray(c, c1 + 3 * SIDE);
        }
    }

    @Override
    public void divide(double[] x, int at, TileTriangle triangle) {
        for (int row = 0; row < SIDE; row += SPECIES.length()) {
            substitute(x, at + triangle.start + row, triangle.stride, triangle.steps);
        }
    }

    /** Each step finishes the first of the columns that are left, and moves the others up. */
    private static void substitute(double[] x, int at, int stride, double[] steps) {
        DoubleVector x0 = fromArray(SPECIES, x, at);
        DoubleVector x1 = fromArray(SPECIES, x, at + stride);
        DoubleVector x2 = fromArray(SPECIES, x, at + 2 * stride);
        DoubleVector x3 = fromArray(SPECIES, x, at + 3 * stride);
        DoubleVector x4 = fromArray(SPECIES, x, at + 4 * stride);
        DoubleVector x5 = fromArray(SPECIES, x, at + 5 * stride);
        DoubleVector x6 = fromArray(SPECIES, x, at + 6 * stride);
        DoubleVector x7 = fromArray(SPECIES, x, at + 7 * stride);
        for (int j = 0; j < SIDE; j++) {
            int step = j * SIDE;
            DoubleVector done = x0.mul(broadcast(SPECIES, steps[step]));
            done.intoArray(x, at + j * stride);
            x0 = done.fma(broadcast(SPECIES, steps[step + 1]), x1);
            x1 = done.fma(broadcast(SPECIES, steps[step + 2]), x2);
            x2 = done.fma(broadcast(SPECIES, steps[step + 3]), x3);
            x3 = done.fma(broadcast(SPECIES, steps[step + 4]), x4);
            x4 = done.fma(broadcast(SPECIES, steps[step + 5]), x5);
            x5 = done.fma(broadcast(SPECIES, steps[step + 6]), x6);
            x6 = done.fma(broadcast(SPECIES, steps[step + 7]), x7);
        }
    }

    @Override
    public void subtractProduct(double[] a, int at, int depth, double[] x, int from, double[] y, int to) {
        for (int row = 0; row < SIDE; row += SPECIES.length()) {
            subtractFromRows(a, at + row, depth, x, from, y, to + row);
        }
    }

    /** There are two sums, so that half the additions need not wait for the one before. */
    private static void subtractFromRows(double[] a, int at, int depth, double[] x, int from, double[] y, int to) {
        DoubleVector even = DoubleVector.zero(SPECIES);
        DoubleVector odd = even;
        for (int k = 0; k < depth; k += 2) {
            even = fromArray(SPECIES, a, at + k * SIDE).fma(broadcast(SPECIES, x[from + k]), even);
            odd = fromArray(SPECIES, a, at + k * SIDE + SIDE).fma(broadcast(SPECIES, x[from + k + 1]), odd);
        }
        fromArray(SPECIES, y, to).sub(even.add(odd)).intoArray(y, to);
    }

    @Override
    public void addWeightedRows(double[] a, int at, int depth, double[] x, int from, double[] sums) {
        for (int row = 0; row < SIDE; row += SPECIES.length()) {
            addToRows(a, at, depth, x, from, sums, row);
        }
    }

    private static void addToRows(double[] a, int at, int depth, double[] x, int from, double[] sums, int row) {
        DoubleVector weights = fromArray(SPECIES, x, from + row);
        for (int k = row; k < depth * SIDE; k += SIDE) {
            fromArray(SPECIES, a, at + k)
                    .fma(weights, fromArray(SPECIES, sums, k))
                    .intoArray(sums, k);
        }
    }
}
