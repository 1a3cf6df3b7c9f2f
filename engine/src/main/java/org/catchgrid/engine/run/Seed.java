package org.catchgrid.engine.run;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * The root of a tree of random streams. Each piece of work takes the child that its own number names, so results do not
 * depend on which thread runs it, or when.
 */
public record Seed(long value) {
    /** Returns an independent seed for a numbered piece of work. */
    public Seed child(long number) {
        long mixed = new SplitMix64(value).nextLong();
        return new Seed(new SplitMix64(mixed + number).nextLong());
    }

    /** Returns a new generator at the start of this seed's stream. It is cheap enough to make one for each record. */
    public UniformRandomProvider generator() {
        SplitMix64 state = new SplitMix64(value);
        return new XoShiRo256PlusPlus(state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
    }
}
