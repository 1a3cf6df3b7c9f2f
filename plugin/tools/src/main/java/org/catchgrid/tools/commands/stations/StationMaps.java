package org.catchgrid.tools.commands.stations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.gis.style.StyleFiles;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Geometry;

/** The variance before and after a survey, on one scale: as rasters, and as figures with the stations on them. */
final class StationMaps {
    static final String MAIN = "stations";

    /** More stations than this are too crowded to number. */
    private static final int MOST_NUMBERED = 99;

    private final SurveyInputs survey;
    private final SurveyPlan plan;
    private final MapFrame frame;
    private final RasterGrid grid;
    private final GridRaster raster;
    private final double[] before;
    private final double[] after;
    private final Scale scale;
    private final List<Geometry> land;

    StationMaps(SurveyInputs survey, SurveyPlan plan, Notes notes) {
        this.survey = survey;
        this.plan = plan;

        frame = survey.fit().frame();
        raster = new GridRaster(survey.study().domain().ground(), frame, notes);
        grid = raster.grid();
        before = survey.categories().variances(new int[0]);
        after = survey.categories().variances(plan.chosen());
        scale = Scale.sequential(Scheme.VARIANCE, Vectors.join(before, after));
        land = survey.fit().saved().coast().around(grid.extent(), grid.crs());
    }

    private Panel map(String title, double[] variances, List<Panel.Pin> pins) {
        Confidentiality privacy = survey.fit().privacy();
        return new Panel.Raster(
                title,
                grid,
                raster.draw(survey.categories().masked(variances)),
                privacy.applies() ? scale.withMask(privacy.label()) : scale,
                quantity(),
                land,
                pins);
    }

    private String quantity() {
        return (survey.categories().all().size() > 1 ? "Mean variance" : "Variance")
                + (survey.objective().outlook().logScale() ? " of the log of the prediction" : " of the prediction");
    }

    /** Returns the layers, topmost first. */
    List<Outcome.Layer> write(Path folder) throws IOException {
        return List.of(write(folder, "before", before, true), write(folder, "after", after, false));
    }

    private Outcome.Layer write(Path folder, String when, double[] variances, boolean visible) throws IOException {
        Path file = Path.of("variance_" + when + ".tif");
        String name = "Variance " + when + " the survey";
        GeoTiffOutput.write(folder.resolve(file), grid, raster.draw(variances));
        StyleFiles.writeForRaster(folder.resolve(file), name, scale);
        return new Outcome.Layer(name, Control.Shape.RASTER, file, "", scale, frame.epsg(), visible);
    }

    /** Returns the stations' pins in reverse order of rank, so that the best are drawn on top. */
    private List<Panel.Pin> pins(int count, boolean numbered) {
        List<Station> listed = plan.listed();
        Sites placed = frame.place(survey.surveySites()
                .sites()
                .select(listed.stream().mapToInt(Station::site).toArray()));
        return IntStream.range(0, count)
                .map(i -> count - 1 - i)
                .mapToObj(i -> new Panel.Pin(
                        placed.x()[i],
                        placed.y()[i],
                        numbered ? Integer.toString(listed.get(i).number()) : "",
                        StationFiles.colour(listed.get(i).role())))
                .toList();
    }

    Figure stations() {
        int listed = plan.listed().size();
        return new Figure(
                MAIN,
                "Stations for " + survey.objective().time().label(),
                "Blue marks are new stations, black ones are fixed and green ones are spares."
                        + " They are numbered where there is room."
                        + " The ground is darker where the prediction is less sure before the survey."
                        + (survey.objective().target() == StationKeys.Target.MAP
                                ? ""
                                : " Ground that holds few fish gets few stations, however dark, since it adds"
                                        + " little to an index."),
                map("", before, pins(listed, listed <= MOST_NUMBERED)));
    }

    Figure change() {
        return new Figure(
                "variance",
                "Variance before and after the survey",
                "Both maps have one scale, and the second shows the stations."
                        + " The ground turns lighter where the survey tells most."
                        + (survey.categories().levelFree()
                                ? " Both leave out the year's overall level, of which nothing is known before the"
                                        + " survey."
                                : ""),
                List.of(map("Before", before, List.of()), map("After", after, pins(plan.chosen().length, false))));
    }
}
