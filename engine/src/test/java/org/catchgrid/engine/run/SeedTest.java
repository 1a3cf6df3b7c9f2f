package org.catchgrid.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeedTest {
    /** A seed that users have stored must go on giving the same draws. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, -7, Long.MAX_VALUE})
    void aStreamIsTheLibrarysXoshiroForThatSeed(long seed) {
        assertThat(new Seed(seed).generator().longs(5).toArray())
                .isEqualTo(RandomSource.XO_SHI_RO_256_PP.create(seed).longs(5).toArray());
    }
}
