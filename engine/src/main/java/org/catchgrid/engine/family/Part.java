package org.catchgrid.engine.family;

import java.util.Locale;

/** The role of a linear predictor. */
public enum Part {
    /** The size of the catch. */
    MAIN,
    /** The logit of the chance of any catch; under a Poisson link, the log density of groups. */
    PRESENCE,
    /** The logit of the chance of a structural zero. */
    ZERO;

    /** Returns the name that results use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
