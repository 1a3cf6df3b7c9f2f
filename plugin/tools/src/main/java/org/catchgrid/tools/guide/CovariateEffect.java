package org.catchgrid.tools.guide;

/** How a covariate enters the model. */
public enum CovariateEffect {
    NONE("not used"),
    FACTOR("a level for each value"),
    RANDOM("random effect"),
    LINE("straight line"),
    DOME("curve with one peak"),
    SMOOTH("smooth curve"),
    /** In an interaction, or in some other way that only the formula can say. */
    OTHER("as in the formula");

    private final String words;

    CovariateEffect(String words) {
        this.words = words;
    }

    /** Says what it is, to someone who knows no formulas. */
    public String words() {
        return words;
    }
}
