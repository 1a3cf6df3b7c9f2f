package org.catchgrid.benchmark;

import java.util.Locale;

/** What is compared. */
enum Measure {
    /** The seconds of a whole run. */
    TIME,
    /** Effective draws for each second of a whole run, of the index at its worst time. */
    INDEX_DRAWS,
    /** The same, of the worst coefficient or hyperparameter. */
    PARAMETER_DRAWS;

    /** Returns how much of the work a run got done each second. */
    double rate(Run run, Answer answer) {
        return (this == TIME ? 1 : answer.effectiveDraws(this == INDEX_DRAWS)) / run.seconds();
    }

    String describe(double rate) {
        return this == TIME ? seconds(1 / rate) : String.format(Locale.ROOT, "%.1f effective draws a second", rate);
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.1f s", seconds);
    }
}
