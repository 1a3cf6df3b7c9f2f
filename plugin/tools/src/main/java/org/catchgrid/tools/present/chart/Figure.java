package org.catchgrid.tools.present.chart;

import java.util.List;

/**
 * One figure of a report. All its text is plain, and may hold anything that a user typed.
 *
 * @param id the stem of its files: lower-case letters, digits and underscores
 * @param caption says how to read it
 * @param panels laid out in rows, with as many in a row as suits their number and shape
 */
public record Figure(String id, String title, String caption, List<Panel> panels) {
    /** Makes a figure of one panel. */
    public Figure(String id, String title, String caption, Panel panel) {
        this(id, title, caption, List.of(panel));
    }
}
