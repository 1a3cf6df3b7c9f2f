package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The kinds of study that the Fit dialog offers. Each only fills in settings that the user has left open. */
public enum Preset {
    AUTOMATIC(
            "Automatic: CatchGrid chooses from the records",
            "It maps ground that may change from year to year, tries a few families and meshes, and"
                    + " reports why one won." + " Start here if you are unsure."),
    STANDARD(
            "Quick: one map of good and poor ground",
            "A level for each year, and one pattern over the cells. It misleads if the stock or the fleet has moved."),
    MOVING_GROUND(
            "Traps or trawls: the good ground moves over the years",
            "Weights of catch, with a new pattern over the cells for every four years."
                    + " Use it when the stock or the fleet has shifted."),
    YEAR_BY_SQUARE(
            "Longlines by square: each square has its own trend",
            "For records by square of latitude and longitude. Unfished squares borrow from the rest,"
                    + " and the index is averaged over the seasons."),
    COUNTS(
            "Counts in logbooks: a smooth map that changes every year",
            "Numbers of fish, with a lasting pattern and one that drifts from year to year. It takes longer."
                    + " Filters for trips that do not report are under More settings."),
    RARE_COUNTS(
            "Rare bycatch: counts that are mostly zero",
            "Numbers of fish with extra zeros, a lasting pattern and one for each year. It takes longer."
                    + " Filters for trips that do not report are under More settings."),
    SQUARES_INDEX(
            "Constant and variable squares",
            "For monthly records by square. It gives one index over all ground ever fished, one over the ground"
                    + " fished in each year, and blends of the two.");

    /** The settings that a preset decides. */
    private static final List<Parameter<?>> KEYS = List.of(
            ModelKeys.FORMULA,
            ModelKeys.ALSO,
            ModelKeys.WITHOUT,
            ModelKeys.SHARE_ANISOTROPY,
            IndexKeys.CEILING,
            ModelKeys.PRESENCE,
            ModelKeys.ZERO,
            ModelKeys.FAMILY,
            ModelKeys.ADD,
            ModelKeys.VARIANCE_BY_EFFORT,
            ModelKeys.METHOD,
            IndexKeys.AVERAGE,
            IndexKeys.STRATA);

    private final String title;
    private final String description;

    Preset(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** Returns the preset that a user's choices follow; none if the formula is their own. */
    public static Optional<Preset> of(Draft chosen) {
        if (chosen.settles(ModelKeys.FORMULA)) {
            // A formula that was left out on purpose, as in an analysis file that has none, is the automatic one.
            return chosen.find(ModelKeys.FORMULA).isPresent() ? Optional.empty() : Optional.of(AUTOMATIC);
        }
        return Optional.of(chosen.read(DialogKeys.PRESET).orElse(AUTOMATIC));
    }

    /** Returns a user's choices once they have picked this: the model is the preset's again, and the ticks stay. */
    public Draft pick(Draft chosen) {
        return chosen.without(KEYS).with(DialogKeys.PRESET, new Value.Text(Kind.word(this)));
    }

    boolean needsSquares() {
        return this == YEAR_BY_SQUARE || this == SQUARES_INDEX;
    }
}
