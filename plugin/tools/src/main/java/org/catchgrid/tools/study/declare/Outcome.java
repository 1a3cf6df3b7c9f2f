package org.catchgrid.tools.study.declare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.style.Scale;

/**
 * What a tool made.
 *
 * @param converged false if the results were written but should not be relied on
 * @param report the main results, as lines for a fixed-width font
 * @param layers the layers to show, topmost first
 * @param exhibit present if it wrote a report
 */
public record Outcome(
        Path folder,
        boolean converged,
        List<String> report,
        Notes notes,
        List<Outcome.Layer> layers,
        Optional<Outcome.Exhibit> exhibit) {
    /** Makes an outcome that has no report. */
    public Outcome(Path folder, boolean converged, List<String> report, Notes notes, List<Layer> layers) {
        this(folder, converged, report, notes, layers, Optional.empty());
    }

    /**
     * What to look at first. Both paths are relative to the folder.
     *
     * @param chart the main chart, as PNG
     * @param page the whole report, as HTML
     */
    public record Exhibit(Path chart, Path page) {}

    /**
     * A result file that a map can show.
     *
     * @param file relative to the folder
     * @param field the attribute that the scale classes; empty for a raster
     * @param epsg the code of its coordinate system, or 0 if that has none
     */
    public record Layer(
            String name, Control.Shape shape, Path file, String field, Scale scale, int epsg, boolean visible) {}
}
