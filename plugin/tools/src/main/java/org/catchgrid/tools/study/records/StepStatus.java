package org.catchgrid.tools.study.records;

import org.catchgrid.tools.study.declare.Kind;

/** Whether a time step has records, and if not, where it lies among those that do. */
public enum StepStatus {
    OBSERVED,
    /** Before the first step with records. */
    BACKCAST,
    /** Between two steps with records. */
    FILLED,
    /** After the last step with records. */
    FORECAST;

    /** The name of the column that holds it in a table of results. */
    public static final String COLUMN = "status";

    /** Returns its word in a table. */
    public String word() {
        return Kind.word(this);
    }

    /** Returns what follows a step's label wherever a reader sees it, as " (forecast)"; empty if it has records. */
    public String suffix() {
        return this == OBSERVED ? "" : " (" + word() + ")";
    }
}
