package org.catchgrid.engine.check;

import java.util.stream.Stream;

/** Uniform numbers that R can repeat: {@code s <- (s * 48271) %% 2147483647} from 12345, over the modulus. */
public final class Lehmer {
    private static final long MODULUS = 2_147_483_647;

    private Lehmer() {}

    public static double[] uniforms(int count) {
        return Stream.iterate(12_345L, s -> s * 48_271 % MODULUS)
                .skip(1)
                .limit(count)
                .mapToDouble(s -> (double) s / MODULUS)
                .toArray();
    }
}
