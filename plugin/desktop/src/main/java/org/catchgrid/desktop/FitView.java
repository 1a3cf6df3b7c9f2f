package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridLayout;
import java.awt.geom.Point2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.catchgrid.host.Project;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.explore.CategoryMaps;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.present.explore.Timeline;
import org.catchgrid.tools.results.index.FitIndices;
import org.jspecify.annotations.Nullable;

/**
 * The part of the results panel that belongs to one fit: its rasters, its index, and the chart of a picked place
 * through time.
 */
final class FitView {
    private final List<CategoryMaps> all;
    private final CategoryChooser categories;
    private final JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP));
    private final SheetChooser chooser = new SheetChooser(this::step);
    private final JButton keep =
            Widgets.button("Keep as a layer", "Leave this raster in the project when you step on", this::keep);
    private final JLabel doubt = new JLabel();
    private final JTabbedPane charts = new JTabbedPane();
    private final TimelineView index = new TimelineView("index");
    private final TimelineView history = new TimelineView("history");
    private final JButton report = Widgets.button(
            "Open the report", "The checks, maps and notes, in your browser", () -> Opener.open(page(), panel));
    private final AtomicInteger clicks = new AtomicInteger();
    private FitLayers fit;
    private PlaceReader places;
    private @Nullable Point2D place;

    /**
     * The raster that the host is still loading. Of the steps that the user takes meanwhile, only the last is shown.
     */
    private MapCatalogue.@Nullable Sheet coming;

    private boolean closed;

    /** Takes the rasters of each of the fit's categories. */
    FitView(Project project, Path folder, List<CategoryMaps> all) {
        this.all = all;
        fit = FitLayers.onMap(project, folder, all);
        places = new PlaceReader(fit.maps().folder());
        categories = new CategoryChooser(all, this::stepTo);
        categories.show(fit.maps());
        chooser.offer(fit);
        doubt.setName("doubt");
        doubt.setForeground(new Color(0xb00000));
        JButton pick = Widgets.button("Pick a place", "Then click on the map, to chart that place through time", () -> {
            charts.setSelectedComponent(history.component());
            project.pickPlaces();
        });
        JPanel head = new JPanel(new BorderLayout());
        head.add(categories.component(), BorderLayout.NORTH);
        head.add(doubt, BorderLayout.SOUTH);
        JPanel top = new JPanel(new BorderLayout(0, Widgets.GAP));
        top.add(head, BorderLayout.NORTH);
        top.add(chooser.component(), BorderLayout.CENTER);
        top.add(pair(keep, pick), BorderLayout.SOUTH);
        charts.add("Index", index.component());
        charts.add("Place", history.component());

        panel.add(top, BorderLayout.NORTH);
        panel.add(charts, BorderLayout.CENTER);
        panel.add(
                pair(report, Widgets.button("Open the folder", folder.toString(), () -> Opener.open(folder, panel))),
                BorderLayout.SOUTH);
        history.say("Click a place on the map to see it through time. If another tool has the mouse, press Pick a place"
                + " first.");
        markTime();
        layersChanged();
        readIndex();
    }

    private static JPanel pair(JButton left, JButton right) {
        JPanel pair = new JPanel(new GridLayout(1, 2, Widgets.GAP, 0));
        pair.add(left);
        pair.add(right);
        return pair;
    }

    JComponent component() {
        return panel;
    }

    private Path page() {
        return fit.maps().folder().resolve(Report.PAGE);
    }

    private void stepTo(CategoryMaps maps) {
        turnTo(fit.with(maps));
        chooser.turnTo(maps.catalogue());
        bringForward();
    }

    /** Gives the charts over to another category. */
    private void turnTo(FitLayers other) {
        if (!other.equals(fit)) {
            fit = other;
            categories.show(fit.maps());
            places = new PlaceReader(fit.maps().folder());
            readIndex();
            Optional.ofNullable(place).ifPresent(this::readPlace);
        }
    }

    private void readIndex() {
        CategoryMaps maps = fit.maps();
        index.say("Reading the index...");
        doubt.setVisible(false);
        report.setEnabled(Files.exists(page()));
        Background.run(
                () -> Overview.read(maps.folder()),
                overview -> {
                    if (maps.equals(fit.maps())) {
                        index.show(
                                maps.quantity() + (overview.index().beside().length > 0 ? "; dots are nominal" : ""),
                                overview.index());
                        doubt.setText(overview.doubt(report.isEnabled()));
                        doubt.setVisible(!doubt.getText().isEmpty());
                    }
                },
                failure -> {
                    if (maps.equals(fit.maps())) {
                        index.say(Failures.describe(failure));
                    }
                });
    }

    private record Overview(Timeline index, boolean converged, Verdict verdict, int warnings) {
        static Overview read(Path folder) {
            Notes doubts = new Notes();
            FitIndices indices = new FitIndices(folder, doubts);
            return new Overview(
                    Timeline.ofIndex(indices),
                    indices.converged(),
                    Verdict.of(indices.converged(), doubts),
                    indices.warnings().size());
        }

        String doubt(boolean reported) {
            if (!converged) {
                return "This fit did not converge. Do not rely on it.";
            }
            String see = reported ? ": see the report." : ": see summary.json.";
            return switch (verdict) {
                case DO_NOT_USE -> "Do not use this fit" + see;
                case USE_WITH_CARE -> "Use with care" + see;
                case USE -> warnings == 0 ? "" : warnings + (warnings == 1 ? " warning" : " warnings") + see;
            };
        }
    }

    private void markTime() {
        index.mark(chooser.sheet().time());
        history.mark(chooser.sheet().time());
    }

    /** Puts the chosen raster on the map again, in case it was hidden or removed. */
    void bringForward() {
        step(chooser.sheet());
    }

    void uncover() {
        fit.uncover();
        layersChanged();
    }

    private void step(MapCatalogue.Sheet sheet) {
        markTime();
        if (coming != null || closed) {
            return;
        }
        coming = sheet;
        keep.setEnabled(false);
        FitLayers asked = fit;
        Failures.after(asked.show(sheet), panel, shown -> {
            coming = null;
            layersChanged();
            if (!shown) {
                // The controls go back to what is still on the map.
                turnTo(FitLayers.onMap(fit.project(), fit.folder(), all));
                chooser.offer(fit);
                markTime();
            } else if (!fit.equals(asked) || !chooser.sheet().equals(sheet)) {
                step(chooser.sheet());
            }
        });
    }

    private void keep() {
        fit.keep();
        layersChanged();
    }

    void layersChanged() {
        keep.setEnabled(coming == null && fit.stepped().isPresent());
        chooser.coveredBy(fit.cover());
    }

    void chart(Point2D clicked) {
        place = clicked;
        charts.setSelectedComponent(history.component());
        readPlace(clicked);
    }

    private void readPlace(Point2D at) {
        int click = clicks.incrementAndGet();
        PlaceReader reader = places;
        history.say("Working it out...");
        Background.run(
                () -> reader.at(at, () -> clicks.get() == click),
                timeline -> {
                    if (clicks.get() == click) {
                        timeline.ifPresentOrElse(
                                own -> history.show(fit.maps().quantity() + " at the mark", own),
                                () -> history.say("The fit does not cover this place. Click on its raster."));
                    }
                },
                failure -> history.say(Failures.describe(failure)));
    }

    /** Discards the results of any background work that is still running. */
    void close() {
        closed = true;
        clicks.incrementAndGet();
    }
}
