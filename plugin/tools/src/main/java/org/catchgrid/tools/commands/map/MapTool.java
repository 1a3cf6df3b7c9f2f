package org.catchgrid.tools.commands.map;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.draw.Pdf;
import org.catchgrid.tools.gis.draw.PngPainter;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.gis.draw.Svg;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.ChosenFits;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.domain.Region;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws finished map pages from a saved fit. */
public final class MapTool implements Tool {
    /** The most pixels that a PNG file may have. Java holds an image in one array, at four bytes a pixel. */
    private static final double MOST_DOTS = 4e8;

    @Override
    public String id() {
        return "map";
    }

    @Override
    public String title() {
        return "Map";
    }

    @Override
    public String summary() {
        return "Draws finished maps of a saved fit as PDF, SVG and PNG: one year, a sheet of all years, or an atlas.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                CommonParameters.FIT,
                CommonParameters.OUT,
                MapKeys.QUANTITY,
                MapKeys.LAYOUT,
                MapKeys.TIME,
                ChosenFits.CATEGORIES,
                PublishableFit.BEFORE,
                PublishableFit.AFTER,
                MapKeys.POLYGONS,
                MapKeys.NAME,
                MapKeys.TITLE,
                MapKeys.SOURCE,
                MapKeys.PAGE,
                MapKeys.ORIENTATION,
                MapKeys.DPI,
                MapKeys.FORMATS,
                MapKeys.HATCH,
                MapKeys.BREAKS,
                PublishableFit.MIN_VESSELS,
                PublishableFit.LAND,
                PublishableFit.LAYER,
                CommonParameters.THREADS);
    }

    @Override
    public List<Control.Page> pages() {
        return List.of(
                new Control.Page(
                        "Map",
                        List.of(
                                CommonParameters.FIT,
                                MapKeys.QUANTITY,
                                MapKeys.LAYOUT,
                                MapKeys.TIME,
                                ChosenFits.CATEGORIES,
                                MapKeys.POLYGONS,
                                MapKeys.NAME,
                                MapKeys.TITLE,
                                MapKeys.SOURCE,
                                MapKeys.PAGE,
                                MapKeys.FORMATS)),
                new Control.Page(
                        "Look",
                        List.of(MapKeys.ORIENTATION, MapKeys.DPI, MapKeys.HATCH, MapKeys.BREAKS, PublishableFit.LAND)),
                new Control.Page("Decline", List.of(PublishableFit.BEFORE, PublishableFit.AFTER)));
    }

    @Override
    public void check(Arguments arguments) {
        if (arguments.find(MapKeys.POLYGONS).isEmpty()
                && (arguments.get(MapKeys.LAYOUT) == MapKeys.Layout.ATLAS
                        || arguments.find(MapKeys.NAME).isPresent())) {
            throw arguments.fault(
                    MapKeys.POLYGONS, "An atlas, and a column of names, need a layer of areas. Give one.");
        }
        formats(arguments, new Notes());
        ChosenFits.chosen(arguments);
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        List<MapKeys.Format> formats = formats(arguments, notes);
        check(arguments);
        if (arguments.get(MapKeys.QUANTITY) != MapKeys.Quantity.DECLINE
                && (arguments.find(PublishableFit.BEFORE).isPresent()
                        || arguments.find(PublishableFit.AFTER).isPresent())) {
            notes.remark("The two periods were not used, since only the chance of a decline compares them.");
        }
        progress.report("Reading the fit", 0);
        ChosenFits fits = new ChosenFits(arguments, notes);
        PublishableFit fit = fits.first();
        List<Region> regions = fit.regions(MapKeys.POLYGONS, MapKeys.NAME, notes);
        List<Geometry> land = fit.coast(new Envelope(), notes).land();
        if (land.isEmpty()) {
            notes.remark("No coast was drawn, since no land is known near the ground. Give a land layer to have one.");
        }
        try (Workers workers = CommonParameters.workers(arguments)) {
            LandLayer coast = LandLayer.of(land, fit.globe());
            PageSeries series = PageSeries.joined(fits.map(progress.between(0.1, 0.7), (own, found, share) -> {
                ThematicLayer thematic = ThematicLayer.of(own, workers, share.between(0, 0.8));
                share.report("Drawing the pages", 0.8);
                return PageSeries.of(new MapContent(own, thematic, coast, regions, found), workers, share);
            }));
            warnOfLetters(series, notes);
            List<Path> files = results.write(
                    folder -> write(folder, series, formats, arguments.get(MapKeys.DPI), progress.between(0.7, 1)));
            int pages = series.drawnPages().size();
            return new Outcome(
                    results.path(),
                    fits.converged(),
                    Stream.concat(
                                    Stream.of(
                                            pages
                                                    + (pages == 1 ? " page of " : " pages of ")
                                                    + series.paper().describe(),
                                            ""),
                                    files.stream().map(Path::toString))
                            .toList(),
                    notes,
                    List.of(),
                    Optional.of(new Outcome.Exhibit(
                            Path.of(series.drawnPages().get(0).stem() + ".png"), files.get(0))));
        }
    }

    /** Returns the formats that this machine can write. */
    private static List<MapKeys.Format> formats(Arguments arguments, Notes notes) {
        List<MapKeys.Format> formats = new ArrayList<>(arguments.get(MapKeys.FORMATS));
        if (!PngPainter.available() && formats.remove(MapKeys.Format.PNG)) {
            String why = "PNG cannot be written, since Java finds no font here."
                    + " Install fontconfig and a font, such as DejaVu Sans.";
            if (formats.isEmpty()) {
                throw arguments.fault(MapKeys.FORMATS, why);
            }
            notes.warn(why);
        }
        Rectangle2D page = arguments.get(MapKeys.PAGE).bounds();
        if (formats.contains(MapKeys.Format.PNG)
                && page.getWidth() * page.getHeight() * Math.pow(arguments.get(MapKeys.DPI) / Scene.PIXELS_AN_INCH, 2)
                        > MOST_DOTS) {
            throw arguments.fault(
                    MapKeys.DPI, "The picture would have over 400 million dots. Give fewer to the inch, or use PDF.");
        }
        return formats;
    }

    private static void warnOfLetters(PageSeries series, Notes notes) {
        series.drawnPages().stream()
                .flatMap(drawn -> drawn.scene().texts())
                .filter(text -> !PngPainter.canWrite(text))
                .findFirst()
                .ifPresent(text -> notes.warn("No font here has all the letters of '" + text
                        + "', so the PDF and PNG files may lack some."
                        + " Install a font for that script, or use the SVG files."));
    }

    /** Writes the files. PNG images are painted one at a time, since each takes much memory. */
    private static List<Path> write(
            Path folder, PageSeries series, List<MapKeys.Format> formats, int dpi, Progress progress)
            throws IOException {
        List<Path> files = new ArrayList<>();
        if (formats.contains(MapKeys.Format.PDF)) {
            files.add(folder.resolve(series.stem() + ".pdf"));
            Pdf.write(
                    series.drawnPages().stream()
                            .map(PageSeries.DrawnPage::scene)
                            .toList(),
                    files.get(0));
        }
        for (int i = 0; i < series.drawnPages().size(); i++) {
            progress.check();
            progress.report(
                    "Writing the pages", i / (double) series.drawnPages().size());
            PageSeries.DrawnPage drawn = series.drawnPages().get(i);
            if (formats.contains(MapKeys.Format.SVG)) {
                files.add(Files.writeString(folder.resolve(drawn.stem() + ".svg"), Svg.page(drawn.scene())));
            }
            if (formats.contains(MapKeys.Format.PNG)) {
                files.add(Files.write(
                        folder.resolve(drawn.stem() + ".png"),
                        PngPainter.png(drawn.scene(), dpi / Scene.PIXELS_AN_INCH)));
            }
        }
        return files.stream().map(folder::relativize).toList();
    }
}
