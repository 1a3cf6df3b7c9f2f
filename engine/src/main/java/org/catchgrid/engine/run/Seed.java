package org.catchgrid.engine.run;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The root of a tree of random streams. Each piece of work takes the child that its own number names, so results do not
 * depend on which thread runs it, or when.
 */
public record Seed(long value) {
    /** Returns an independent seed for a numbered piece of work. */
    public Seed child(long number) {
        long mixed = RandomSource.SPLIT_MIX_64.create(value).nextLong();
        return new Seed(RandomSource.SPLIT_MIX_64.create(mixed + number).nextLong());
    }

    /** Returns a new generator at the start of this seed's stream. */
    public UniformRandomProvider generator() {
        return RandomSource.XO_SHI_RO_256_PP.create(value);
    }
}
