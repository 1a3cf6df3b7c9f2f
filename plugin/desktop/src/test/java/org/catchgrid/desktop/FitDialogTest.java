package org.catchgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import org.assertj.swing.fixture.DialogFixture;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.guide.Preset;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Provisional;
import org.junit.jupiter.api.Test;

class FitDialogTest extends OnScreen {
    private DialogFixture openOnSets(String tool) {
        swing(host::addSets);
        return open(tool);
    }

    @Test
    void theSampleIsMappedWithNoSettingTouched() {
        swing(() -> desktop.openSample(host));
        await("the sample", () -> host.layers.size() == 4);
        DialogFixture dialog = open("Fit");
        awaitText(dialog, "preview", "records usable");

        assertThat(Stream.of(
                                "records.source",
                                "records.catch",
                                "records.effort",
                                "records.time",
                                "depth.raster",
                                "domain.land")
                        .map(name -> text(dialog, name)))
                .containsExactly("traps", "catch_kg", "traps", "date", "elevation", "land");
        assertThat(dialog.target().getWidth()).isLessThanOrEqualTo(1366);
        assertThat(dialog.target().getHeight()).isLessThanOrEqualTo(728);

        dialog.button("Run").click();
        awaitPanel();

        assertThat(layerNames()).filteredOn(name -> name.contains("CPUE")).hasSize(1);
        assertThat(layerNames()).hasSize(6);
        // The stock truly falls by 64%, and the fleet's own CPUE by 32%.
        double[] index =
                new FitIndices(results("fit-1"), new Notes()).rows("mean").numbers("estimate");
        assertThat(1 - index[index.length - 1] / index[0]).isCloseTo(0.64, within(0.03));
        assertThat(results("fit-1/models.csv")).exists();
    }

    @Test
    void anUnsavedLayerIsFittedFromTheKeyboardAndTheAnalysisNamesACopyOfIt() {
        DialogFixture dialog = openOnSets("Fit");
        dialog.textBox("domain.cell_km").click().enterText("10").pressAndReleaseKeys(KeyEvent.VK_ENTER);
        awaitPanel();

        assertThat(layerNames()).containsExactly("Quantile residuals", FitLayers.STEPPED + "CPUE 2002 (kg)", "My sets");
        assertThat(host.added).allMatch(layer -> Files.exists(layer.file()) && layer.epsg() == 32627);
        assertThat(host.stages).contains("Reading the records", "Writing the results");
        Arguments analysis = AnalysisFile.read(results("fit-1/analysis.toml"));
        assertThat(analysis.get(DomainKeys.CELL_KM)).isEqualTo(10);
        assertThat(analysis.get(RecordKeys.SOURCE).open(new Notes()).table().numbers("kg"))
                .hasSize(120)
                .startsWith(1.5, 2.5);
    }

    @Test
    void resultsComeInTheProjectsCoordinates() {
        host.project.crs = "EPSG:4326";
        openOnSets("Fit").button("Run").click();
        awaitPanel();

        assertThat(host.added).extracting(StyledLayer::epsg).containsOnly(4326);
    }

    @Test
    void ticksAndPresetsWriteTheFormulaAndATypedFormulaMovesTheTicks() {
        DialogFixture dialog = openOnSets("Fit");
        dialog.checkBox("tick.gear").requireNotSelected().click();
        dialog.comboBox("preset").requireSelection(Preset.AUTOMATIC.title());
        dialog.comboBox("preset").selectItem(Preset.STANDARD.title());
        awaitText(dialog, "model.formula", "year + gear + car()");

        dialog.comboBox("preset").selectItem(Preset.MOVING_GROUND.title());
        awaitText(dialog, "model.formula", "year + gear + car(years = 4)");

        paste(dialog, "model.formula", "year + car()");
        JCheckBox tick = dialog.checkBox("tick.gear").target();
        await("the tick to clear", () -> !tick.isSelected());
        dialog.comboBox("preset").requireSelection("Your own formula");
    }

    @Test
    void anErrorShowsBesideItsFieldAndBarsTheRunUntilItIsMended() {
        DialogFixture dialog = openOnSets("Fit");
        paste(dialog, "records.per", "sixty");
        awaitText(dialog, "records.per.remark", "'sixty' is not a number above zero.");
        dialog.button("Run").click();

        await("the focus to go to the fault", dialog.textBox("records.per").target()::hasFocus);
        assertThat(host.stages).isEmpty();

        paste(dialog, "records.per", "60");
        paste(dialog, "model.formula", "year + geer");
        awaitText(dialog, "model.formula.remark", "gear");
        assertThat(text(dialog, "records.per.remark")).isEmpty();
    }

    @Test
    void theResultsCallASettingByItsLabel() {
        DialogFixture dialog = openOnSets("Prepare");
        paste(dialog, "records.where", "kg > 2");

        assertThat(text(run(dialog, "Prepare"), "message"))
                .contains("the condition in “Use only where” (first")
                .doesNotContain("'where' (first");
    }

    @Test
    void advancedSettingsAreFoldedAwayAndCounted() {
        DialogFixture dialog = openOnSets("Fit");
        Component seed = robot.finder().findByName(dialog.target(), "seed", false);
        assertThat(seed.isShowing()).isFalse();

        paste(dialog, "seed", "7");
        JButton toggle = dialog.button("More settings").target();
        await("the count", () -> toggle.getText().equals("More settings (1 set)"));
        dialog.button("More settings").click();
        dialog.tabbedPane("pages").selectTab("Options (1)");

        dialog.textBox("seed").requireText("7");
    }

    @Test
    void aGridsSettingsCarryOverToTheFitAndOutlastTheProgram() {
        DialogFixture grid = openOnSets("Grid");
        paste(grid, "domain.cell_km", "10");
        run(grid, "Grid").close();
        assertThat(host.added)
                .extracting(StyledLayer::kind)
                .containsExactly(ProjectLayer.Kind.LINES, ProjectLayer.Kind.POLYGONS);

        DialogFixture fit = open("Fit");
        assertThat(text(fit, "domain.cell_km")).isEqualTo("10");
        fit.textBox("domain.cell_km").click().pressAndReleaseKeys(KeyEvent.VK_ESCAPE);
        fit.requireNotVisible();

        desktop = new Desktop(home, Toolbox::run);
        assertThat(text(open("Fit"), "domain.cell_km")).isEqualTo("10");
    }

    @Test
    void recordsArePrepared() {
        DialogFixture dialog = openOnSets("Prepare");
        paste(dialog, "records.where", "gear == 'pot'");
        awaitText(dialog, "preview", "40 of 120 records usable");

        assertThat(text(run(dialog, "Prepare"), "message")).contains("40");
        assertThat(host.added).isNotEmpty().allMatch(layer -> layer.kind() == ProjectLayer.Kind.POINTS);
    }

    @Test
    void aFirstLookGoesToTheProgressDisplayAndNeverOnTheMap() throws Exception {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(300, 100, BufferedImage.TYPE_INT_RGB), "png", png);
        desktop = new Desktop(home, (tool, arguments, progress, viewer) -> {
            viewer.accept(new Provisional(List.of(), png.toByteArray()));
            throw new CancellationException();
        });
        openOnSets("Fit").button("Run").click();
        await("the first look", () -> !host.looks.isEmpty());
        assertThat(host.looks.get(0).getPreferredSize()).isEqualTo(new Dimension(900, 300));
        assertThat(host.added).isEmpty();
    }

    @Test
    void aCancelledRunAddsAndWritesNothing() throws Exception {
        host.cancelAt = "Writing the results";
        DialogFixture dialog = openOnSets("Fit");
        dialog.button("Run").click();
        await("the writing", () -> host.stages.contains(host.cancelAt));
        host.finish();

        dialog.requireVisible();
        assertThat(host.added).isEmpty();
        try (Stream<Path> left = Files.walk(results(""))) {
            assertThat(left.filter(Files::isRegularFile)).isEmpty();
        }
    }

    @Test
    void everyKeyOfALoadedAnalysisIsSavedUnchanged() throws IOException {
        Path file = Files.writeString(home.resolve("a.toml"), """
                [records]
                source = "sets.csv"
                time = "year"
                catch = "kg"
                per = 60
                xy_unit = "KM"
                [columns]
                z = "log(depth)"
                [habitat]
                depth = { raster = "d.tif", column = "fdep", crs = "EPSG:4326" }
                mud = "m.asc"
                [sources]
                survey = { source = "s.shp", catch = "w", where = "w > 1", columns = { z = "dep" } }
                [field_priors]
                vacant = { source = "v.shp", prior = "normal(-3, 0.5)", part = "presence" }
                [domain]
                land = { source = "l.gpkg", layer = "coast" }
                fished_only = false
                neighbours = 15
                points = { source = "g.csv", cell_km = 2 }
                [model]
                add = "10%"
                family = "zero-inflated-nb2"
                method = "mcmc"
                chains = 4
                formula = "year + z + car(years = 4)"
                [priors]
                "sd(car)" = "pc(1, 0.05)"
                [index]
                hold = { quarter = 3 }
                """);
        DialogFixture dialog = openOnSets("Fit");
        dialog.button("Load analysis...").click();
        choose(file);
        awaitText(dialog, "model.formula", "year + z + car(years = 4)");
        dialog.button("Save analysis...").click();
        choose(home.resolve("again"));
        awaitText(dialog, "help", "Saved as again.toml");

        Arguments loaded = AnalysisFile.read(file);
        Arguments again = AnalysisFile.read(home.resolve("again.toml"));
        AnalysisFile.KEYS.forEach(
                key -> assertThat(again.find(key)).as(key.name()).isEqualTo(loaded.find(key)));
    }

    @Test
    void severalColumnsOfCatchAreTickedEvenIfANameHasAComma() throws IOException {
        DialogFixture dialog = open("Prepare");
        paste(
                dialog,
                "records.source",
                Files.writeString(
                        home.resolve("tows.csv"),
                        "lon,lat,year,\"cod, kg\",ling\n-20,48,2001,0,2\n-20.1,48.1,2002,3,0\n"));
        awaitText(dialog, "records.catch", "cod, kg");
        dialog.button("several columns").click();
        JCheckBox ling = robot.finder().findByName("column ling", JCheckBox.class);
        robot.click(ling);
        await("the focus", ling::hasFocus);
        robot.pressAndReleaseKeys(KeyEvent.VK_ESCAPE);
        await("the list to close", () -> !ling.isShowing());
        dialog.requireVisible();

        awaitText(dialog, "preview", "2 categories: cod, kg, ling");
    }
}
