package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.engine.design.Forward;

/**
 * A model at the time of a survey.
 *
 * @param label names the time step
 * @param step the position of the fit's time step that it is, or that it follows
 * @param next whether it follows that step
 * @param parts one for each of the family's
 * @param indexGroup whose dispersion the index takes
 * @param surveyGroup whose the survey takes
 */
public record SurveyTime(String label, int step, boolean next, List<Forward> parts, int indexGroup, int surveyGroup) {
    /** Tells whether the fit says nothing of this time's level, as with a fixed effect for each year. */
    public boolean levelFree() {
        return parts.stream().anyMatch(part -> part.free().get(0).columns() > 0);
    }

    /** Tells whether anything differs from the last time step. */
    public boolean changes() {
        return levelFree() || parts.stream().anyMatch(part -> !part.fresh().isEmpty());
    }
}
