package org.catchgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.junit.jupiter.api.Test;

/** Uses the fit of a project that was saved in format 1, so it also shows that such a project opens. */
class ResultsPanelTest extends OnScreen {
    private static String stepped(String name) {
        return FitLayers.STEPPED + name;
    }

    @Test
    void oneLayerStepsThroughTheYearsAndKindsAndAKeptOneStays() throws IOException {
        addStoredFit("a fit");
        project.button("Earlier").click();
        assertThat(layerNames()).containsExactly(stepped("CPUE 2011 (kg/trap)"));
        awaitText(project, "index", "2011: ");

        project.button("Keep as a layer").click();
        project.comboBox("kind").selectItem("Variance (of the log)");

        assertThat(layerNames()).containsExactly(stepped("Variance 2011 (of the log)"), "CPUE 2011 (kg/trap)");
    }

    @Test
    void stepsTakenWhileTheHostReadsAreSkippedButForTheLast() throws IOException {
        addStoredFit("a fit");
        List<Runnable> held = new ArrayList<>();
        swing(() -> host.project.held = held);
        project.button("Earlier").click();
        project.button("Earlier").click();
        project.comboBox("kind").selectItem("Effect (multiplier)");
        swing(() -> {
            while (!held.isEmpty()) {
                held.remove(0).run();
            }
        });

        assertThat(host.added)
                .extracting(StyledLayer::name)
                .containsExactly(stepped("CPUE 2011 (kg/trap)"), stepped("Effect 2010 (multiplier)"));
    }

    @Test
    void aClickChartsItsPlaceOrSaysThatItIsOffTheGround() throws IOException {
        addStoredFit("a fit");
        swing(() -> host.project.panel().orElseThrow().picked(new Point2D.Double(480_000, 5_405_000)));
        awaitText(project, "history", "2012: ");
        assertThat(host.project.mark).isEqualTo(new Point2D.Double(480_000, 5_405_000));

        swing(() -> host.project.panel().orElseThrow().picked(new Point2D.Double(0, 0)));
        awaitText(project, "history", "does not cover this place");
    }

    @Test
    void aMissingRasterIsExplainedAndTheLayerStays() throws IOException {
        Files.delete(addStoredFit("a fit").resolve("rasters/cpue_2011.tif"));
        project.button("Earlier").click();
        window("CatchGrid").close();

        assertThat(layerNames()).containsExactly(stepped("CPUE 2012 (kg/trap)"));
        awaitText(project, "index", "2012: ");
    }

    @Test
    void otherResultsThatCoverTheMapTakeTheLegendAwayUntilAStepHidesThem() throws IOException {
        addStoredFit("a fit");
        LegendView legend = robot.finder().findByType(LegendView.class);
        Path plan = Files.createDirectory(home.resolve("stations-1"));
        Files.createFile(plan.resolve("report.html"));
        swing(() -> host.layers.addAll(
                0,
                List.of(
                        new FakeProject.Stored("Stations", ProjectLayer.Kind.POINTS, plan.resolve("stations.shp")),
                        new FakeProject.Stored("Variance before", ProjectLayer.Kind.RASTER, plan.resolve("before.tif")),
                        new FakeProject.Stored("Chart", ProjectLayer.Kind.RASTER, home.resolve("chart.tif")))));
        swing(() -> host.project.panel().orElseThrow().layersChanged());
        project.label("cover").requireText("On top: Variance before");
        assertThat(legend.isShowing()).isFalse();

        project.button("Show this fit").click();

        assertThat(host.project.hidden).containsExactly("Variance before");
        assertThat(legend.isShowing()).isTrue();

        swing(host.project.hidden::clear);
        project.button("Earlier").click();
        assertThat(host.project.hidden).containsExactly("Variance before");
    }

    @Test
    void thePanelGivesTheVerdictOfADoubtfulFit() throws IOException {
        Path summary = addStoredFit("a fit").resolve("summary.json");
        awaitText(project, "index", "2012: ");

        reopenWith(summary, Verdict.DO_NOT_USE, "Do not use this fit: see ");
        reopenWith(summary, Verdict.USE_WITH_CARE, "Use with care: see ");
        reopenWith(summary, Verdict.USE, "1 warning: see ");
    }

    private void reopenWith(Path summary, Verdict verdict, String expected) throws IOException {
        Files.writeString(
                summary,
                "{\"converged\": true, \"warnings\": [\"A doubt.\"], \"verdict\": \"" + verdict.words() + "\"}");
        swing(() -> {
            host.project.setPanel(null);
            desktop.reopened(host.project);
        });
        awaitPanel();
        awaitText(project, "index", "2012: ");
        assertThat(project.label("doubt").text()).startsWith(expected);
    }

    @Test
    void aLegendOfFewClassesHasRoomForLongLabels() throws IOException {
        addStoredFit("a fit");
        LegendView legend = robot.finder().findByType(LegendView.class);
        swing(() -> {
            legend.show(new Scale(List.of(new Scale.Band(0, Color.RED, "no record within 12.5 km"))));
            legend.doLayout();
        });

        Component entry = legend.getComponent(0);
        assertThat(entry.getWidth()).isGreaterThanOrEqualTo(entry.getPreferredSize().width);
    }

    @Test
    void aReopenedPanelIsThatOfTheFitOnTheMap() throws IOException {
        addStoredFit("shown");
        addStoredFit("hidden");
        swing(() -> {
            host.project.rename(host.layers.get(0), stepped("Hidden"));
            host.project.hide(host.layers.get(0));
            host.project.setPanel(null);
            desktop.reopened(host.project);
        });

        project.comboBox("fit").requireSelection("shown");
    }

    /** Lays two copies of the stored fit out as categories, and opens their run. */
    private Path addCategories() throws IOException {
        Path top = Files.createDirectories(home.resolve("both/categories")).getParent();
        CategoryFolders.write(top, List.of("cod", "3"));
        copyStoredFit(top.resolve("categories/cod"));
        copyStoredFit(top.resolve("categories/3"));
        swing(() -> ResultsPanel.of(host.project).add(top));
        await("the first category", () -> host.layers.size() == 1);
        awaitPanel();
        return top;
    }

    @Test
    void oneLayerStepsThroughTheCategoriesAtTheSameKindAndTime() throws IOException {
        Path top = addCategories();
        project.button("Earlier").click();
        project.comboBox("kind").selectItem("Variance (of the log)");
        Files.writeString(top.resolve("categories/3/summary.json"), "{\"converged\": false}");
        project.button("Next category").click();

        assertThat(layerNames()).containsExactly(stepped("class 3: Variance 2011 (of the log)"));
        assertThat(host.layers.get(0).file().orElseThrow().getParent()).isEqualTo(top.resolve("categories/3/rasters"));
        awaitText(project, "index", "2011: ");
        assertThat(project.label("doubt").text()).contains("did not converge");

        swing(() -> {
            host.project.setPanel(null);
            desktop.reopened(host.project);
        });
        project.comboBox("fit").requireSelection("both");
        project.comboBox("category").requireSelection("class 3");
    }

    @Test
    void aCategoryThatCannotBeShownLeavesThePanelOnTheLast() throws IOException {
        Files.delete(addCategories().resolve("categories/3/rasters/cpue_2012.tif"));
        project.button("Next category").click();

        window("CatchGrid").close();
        assertThat(layerNames()).containsExactly(stepped("cod: CPUE 2012 (kg/trap)"));
        project.comboBox("category").requireSelection("cod");
    }
}
