package org.catchgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.swing.fixture.DialogFixture;
import org.catchgrid.host.FeatureCopy;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** The dialogs that start from a fit, which each take from the results panel. */
class AfterAFitTest extends OnScreen {
    @Test
    void theFitOnShowIsExportedAndNoCategoryIsAdded() throws IOException {
        Path fit = addStoredFit("a fit");
        DialogFixture dialog = open("Export");
        assertThat(text(dialog, "dir")).isEqualTo(fit.toString());
        run(dialog, "Export");

        assertThat(results("export-1/ss3_index.txt")).content().contains("2012 7 1 ");
        assertThat(host.categories).isZero();
    }

    @Test
    void theTwoLatestFitsAreCompared() throws IOException {
        addStoredFit("first");
        addStoredFit("second");

        assertThat(text(run(open("Compare"), "Compare"), "message")).contains("first", "second");
    }

    @Test
    void stationsArePlannedOnceTheirNumberIsGiven() throws IOException {
        addStoredFit("a fit");
        DialogFixture dialog = open("Plan stations");
        dialog.textBox("count").click().enterText("4");
        run(dialog, "Plan stations");

        assertThat(Files.readAllLines(results("stations-1/stations.csv"))).hasSize(5);
        assertThat(host.added).anyMatch(layer -> layer.finish() == StyledLayer.Finish.LABELLED);
    }

    @Test
    void anUnsavedLayerOfAreasIsGuessedSummedAndMapped() throws IOException {
        addStoredFit("a fit");
        Geometry west = new GeometryFactory().toGeometry(new Envelope(460_000, 480_000, 5_380_000, 5_430_000));
        swing(() -> host.layers.add(new FakeHost.Unsaved(
                "Zones",
                ProjectLayer.Kind.POLYGONS,
                List.of("zone"),
                List.of(new FeatureCopy(new WKBWriter().write(west), List.of("West"))))));

        DialogFixture areas = run(open("Areas"), "Areas");
        assertThat(text(areas, "message")).contains("West");
        assertThat(host.added).isNotEmpty().allMatch(layer -> layer.kind() == ProjectLayer.Kind.POLYGONS);
        areas.close();

        DialogFixture map = open("Map");
        map.comboBox("polygons").selectItem("Zones");
        awaitText(map, "name", "zone");
        run(map, "Map").button("Open the PDF").requireVisible();
        assertThat(results("map-1/cpue_2012.pdf")).exists();
    }

    @Test
    void anAssessmentOfListedTablesShowsItsChartAndOffersItsReport() throws IOException {
        Path index = Files.writeString(home.resolve("survey.csv"), "year,index\n1,9\n2,8\n3,7.5\n4,6\n5,5.8\n");
        Path catches = Files.writeString(home.resolve("c.csv"), "year,catch\n1,5\n2,5\n3,5\n4,5\n5,5\n");
        DialogFixture dialog = open("Assess");
        for (Path file : List.of(catches, index)) {
            dialog.button("Add...").click();
            choose(file);
        }
        dialog.list("indices").selectItem(0);
        dialog.button("Remove").click();
        paste(dialog, "catch", catches);
        DialogFixture results = run(dialog, "Assess");

        assertThat(text(results, "message")).contains("\nsurvey ").doesNotContain("\ncatch ");
        results.button("Open the report").requireVisible();
        assertThat(results.target().getHeight()).isBetween(400, 700);
    }
}
