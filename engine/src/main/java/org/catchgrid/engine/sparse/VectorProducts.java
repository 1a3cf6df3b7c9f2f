package org.catchgrid.engine.sparse;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Products by explicit vectors and fused multiply-adds, two targets at a time. Only {@link Products#vectors} names this
 * class, which is compiled apart from the rest. The rows beyond the last whole vector get the same operations in the
 * same order, so the width of the processor's vectors changes no result.
 */
final class VectorProducts implements Products {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    VectorProducts() {
        // Without the processor's own instruction, or the optimising compiler, Java emulates all this very slowly.
        HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        if (SPECIES.length() < 2
                || !options.getVMOption("UseFMA").getValue().equals("true")
                || !options.getVMOption("TieredStopAtLevel").getValue().equals("4")) {
            throw new UnsupportedOperationException();
        }
        // A trial call: the module may change between versions of Java, and a mismatch must fail here, not during a
        // fit.
        subtractOne(new double[SPECIES.length()], 0, SPECIES.length(), new double[SPECIES.length()], 1);
    }

    @Override
    public void subtract(Block block, double[] target, double[] weights) {
        int whole = block.from() + SPECIES.loopBound(block.to() - block.from());
        int k = block.first();
        for (; k + 4 <= block.end(); k += 4) {
            subtractFour(block, k, whole, target, weights);
        }
        for (; k < block.end(); k++) {
            subtractOne(target, block.from(), whole, block.columns()[k], weights[k]);
        }
        finish(block, whole, target, weights);
    }

    @Override
    public void subtract(Block block, double[] target, double[] weights, double[] other, double[] otherWeights) {
        int whole = block.from() + SPECIES.loopBound(block.to() - block.from());
        int k = block.first();
        for (; k + 4 <= block.end(); k += 4) {
            subtractFour(block, k, whole, target, weights, other, otherWeights);
        }
        for (; k < block.end(); k++) {
            subtractOne(target, block.from(), whole, block.columns()[k], weights[k]);
            subtractOne(other, block.from(), whole, block.columns()[k], otherWeights[k]);
        }
        finish(block, whole, target, weights);
        finish(block, whole, other, otherWeights);
    }

    private static void subtractOne(double[] target, int from, int to, double[] column, double weight) {
        DoubleVector w = DoubleVector.broadcast(SPECIES, -weight);
        for (int i = from; i < to; i += SPECIES.length()) {
            DoubleVector.fromArray(SPECIES, column, i)
                    .fma(w, DoubleVector.fromArray(SPECIES, target, i))
                    .intoArray(target, i);
        }
    }

    private static void subtractFour(Block block, int k, int to, double[] x, double[] u) {
        double[] a = block.columns()[k];
        double[] b = block.columns()[k + 1];
        double[] c = block.columns()[k + 2];
        double[] d = block.columns()[k + 3];
        DoubleVector ua = DoubleVector.broadcast(SPECIES, -u[k]);
        DoubleVector ub = DoubleVector.broadcast(SPECIES, -u[k + 1]);
        DoubleVector uc = DoubleVector.broadcast(SPECIES, -u[k + 2]);
        DoubleVector ud = DoubleVector.broadcast(SPECIES, -u[k + 3]);
        for (int i = block.from(); i < to; i += SPECIES.length()) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, a, i).fma(ua, DoubleVector.fromArray(SPECIES, x, i));
            sum = DoubleVector.fromArray(SPECIES, b, i).fma(ub, sum);
            sum = DoubleVector.fromArray(SPECIES, c, i).fma(uc, sum);
            DoubleVector.fromArray(SPECIES, d, i).fma(ud, sum).intoArray(x, i);
        }
    }

    private static void subtractFour(Block block, int k, int to, double[] x, double[] u, double[] y, double[] v) {
        double[] a = block.columns()[k];
        double[] b = block.columns()[k + 1];
        double[] c = block.columns()[k + 2];
        double[] d = block.columns()[k + 3];
        DoubleVector ua = DoubleVector.broadcast(SPECIES, -u[k]);
        DoubleVector ub = DoubleVector.broadcast(SPECIES, -u[k + 1]);
        DoubleVector uc = DoubleVector.broadcast(SPECIES, -u[k + 2]);
        DoubleVector ud = DoubleVector.broadcast(SPECIES, -u[k + 3]);
        DoubleVector va = DoubleVector.broadcast(SPECIES, -v[k]);
        DoubleVector vb = DoubleVector.broadcast(SPECIES, -v[k + 1]);
        DoubleVector vc = DoubleVector.broadcast(SPECIES, -v[k + 2]);
        DoubleVector vd = DoubleVector.broadcast(SPECIES, -v[k + 3]);
        for (int i = block.from(); i < to; i += SPECIES.length()) {
            DoubleVector p = DoubleVector.fromArray(SPECIES, a, i);
            DoubleVector q = DoubleVector.fromArray(SPECIES, b, i);
            DoubleVector r = DoubleVector.fromArray(SPECIES, c, i);
            DoubleVector s = DoubleVector.fromArray(SPECIES, d, i);
            s.fma(ud, r.fma(uc, q.fma(ub, p.fma(ua, DoubleVector.fromArray(SPECIES, x, i)))))
                    .intoArray(x, i);
            s.fma(vd, r.fma(vc, q.fma(vb, p.fma(va, DoubleVector.fromArray(SPECIES, y, i)))))
                    .intoArray(y, i);
        }
    }

    private static void finish(Block block, int from, double[] target, double[] weights) {
        for (int i = from; i < block.to(); i++) {
            double sum = target[i];
            for (int k = block.first(); k < block.end(); k++) {
                sum = Math.fma(block.columns()[k][i], -weights[k], sum);
            }
            target[i] = sum;
        }
    }
}
