package org.catchgrid.tools.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.commands.grid.GridTool;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is remembered, and what is saved. */
class KeepingTest {
    private static final Tool FIT = new FitTool();

    @TempDir
    Path folder;

    private RecentSettings restarted() {
        return new RecentSettings(folder.resolve("settings/dialogs.toml"));
    }

    private Desk project(String records) {
        Desk desk = new Desk(folder);
        desk.open("land", Control.Shape.POLYGONS, Desk.SAMPLES.resolve("land.shp"));
        desk.open("sets", Control.Shape.POINTS, new Bench(folder).write(records, "lon,lat,year,catch\n1,2,2001,3\n"));
        return desk;
    }

    private void remember(Tool tool, Desk desk) {
        restarted()
                .remember(
                        tool,
                        desk.workspace(),
                        desk.chosen,
                        Optional.of(desk.layers.get(0).reference()));
    }

    @Test
    void eachProjectHasItsOwnChoicesThoughTheyShareACoastAndALayersName() {
        Desk cod = project("cod.csv").choose(DomainKeys.CELL_KM, "7").choose(CommonParameters.SEED, "5");
        cod.chosen = cod.chosen.with(RecordKeys.EFFORT, Optional.empty());
        remember(FIT, cod);
        Desk ling = project("ling.csv");
        assertThat(restarted().recall(FIT, ling.workspace())).isEqualTo(Draft.EMPTY);

        remember(FIT, ling.choose(DomainKeys.CELL_KM, "9"));

        assertThat(restarted().recall(FIT, cod.workspace()))
                .isEqualTo(cod.chosen.with(RecordKeys.SOURCE, cod.layers.get(0).reference()));
        assertThat(restarted().recall(new GridTool(), ling.workspace()).read(DomainKeys.CELL_KM))
                .contains(9.0);
    }

    @Test
    void aLayerThatHasLeftTheProjectIsForgottenWithItsFields() {
        Tool areas = new AreasTool();
        Desk desk = project("cod.csv");
        OpenLayer zones = desk.open("zones", Control.Shape.POLYGONS, Desk.SAMPLES.resolve("areas.shp"));
        desk.chosen = desk.chosen.with(areas.parameters().get(1), zones.reference());
        remember(areas, desk.choose(areas.parameters().get(2), "name").choose(PublishableFit.BEFORE, "2001"));
        assertThat(restarted().recall(areas, desk.workspace())).isEqualTo(desk.chosen);

        desk.layers.remove(zones);

        assertThat(restarted().recall(areas, desk.workspace()).settled()).containsOnlyKeys(PublishableFit.BEFORE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"not = = toml", "1 = 2", "1 = { form = 'analysis', layers = [], values = 3 }"})
    void aDamagedMemoryIsPassedOverAndReplaced(String text) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("settings")).resolve("dialogs.toml"), text);
        Desk desk = project("cod.csv").choose(DomainKeys.CELL_KM, "7");
        assertThat(restarted().recall(FIT, desk.workspace())).isEqualTo(Draft.EMPTY);

        remember(FIT, desk);

        assertThat(restarted().recall(FIT, desk.workspace()).read(DomainKeys.CELL_KM))
                .contains(7.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trap-fishery", "trap-car", "tuna-pooled", "tuna-squares", "blue-shark", "mako-shark"})
    void noGuessAddsToALoadedAnalysisEvenAfterARestart(String name) throws IOException {
        Path original = Desk.SAMPLES.resolve(name + ".toml");
        Desk desk = new Desk(folder);
        desk.open("land", Control.Shape.POLYGONS, Desk.SAMPLES.resolve("land.shp"));
        desk.open("depth", Control.Shape.RASTER, Desk.SAMPLES.resolve("elevation.tif"));
        restarted().remember(FIT, desk.workspace(), AnalysisDraft.load(original, desk.workspace()), Optional.empty());
        desk.chosen = restarted().recall(FIT, desk.workspace());

        Path copy = AnalysisDraft.save(desk.advice().filled(), desk.workspace(), folder.resolve("copy.toml"));

        Arguments before = AnalysisFile.read(original);
        Arguments after = AnalysisFile.read(copy);
        AnalysisFile.KEYS.forEach(
                key -> assertThat(after.given(key)).as(key.name()).isEqualTo(before.given(key)));
        assertThat(copy).content().startsWith(Files.readAllLines(original).get(0) + "\n[records]");
    }

    @Test
    void commentsStayByTheirKeys() {
        Desk desk = new Desk(folder);
        Draft loaded = AnalysisDraft.load(new Bench(folder).write("a.toml", """
                [model]
                draws = 200 # gone soon
                # Agreed in March.
                [records]
                source = "no #1.csv"
                time = "year"
                catch = "kg" # green weight
                [sources.survey]
                source = "s.csv" # inshore
                """), desk.workspace());

        Path copy = AnalysisDraft.save(
                loaded.without(List.of(ModelKeys.DRAWS)), desk.workspace(), folder.resolve("b.toml"));

        assertThat(copy).hasContent("""
                # Agreed in March.
                [records]
                source = "no #1.csv"
                # green weight
                catch = "kg"
                time = "year"

                [sources]
                # inshore
                survey = { source = "s.csv" }
                # gone soon
                """);
    }
}
