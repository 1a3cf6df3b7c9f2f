package org.catchgrid.engine.family;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function that caches its values at small whole arguments, which must not be negative. Threads may share it, since
 * any two would write the same value, and each write is atomic.
 */
final class MemoisedFunction {
    private static final int KEPT = 128;

    private final DoubleUnaryOperator function;

    /** Zero marks a value that is not known yet. */
    private volatile @Nullable AtomicLongArray values;

    MemoisedFunction(DoubleUnaryOperator function) {
        this.function = function;
    }

    double at(double j) {
        if (j >= KEPT || j != (int) j) {
            return function.applyAsDouble(j);
        }
        AtomicLongArray known = values;
        if (known == null) {
            known = new AtomicLongArray(KEPT);
            values = known;
        }
        long bits = known.getOpaque((int) j);
        if (bits == 0) {
            bits = Double.doubleToRawLongBits(function.applyAsDouble(j));
            known.setOpaque((int) j, bits);
        }
        return Double.longBitsToDouble(bits);
    }
}
