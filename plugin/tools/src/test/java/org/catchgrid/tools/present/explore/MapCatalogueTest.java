package org.catchgrid.tools.present.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapCatalogueTest {
    @TempDir
    Path folder;

    @Test
    void listsEveryRasterOfAFitByKindAndTimeWithItsScale() {
        Bench bench = new Bench(folder);
        bench.fishery(200, 0);
        Outcome fit = bench.run(
                new FitTool(),
                Bench.RECORDS + "[model]\nformula = 'year'\ndraws = 100\n[index]\nbefore = 2001\nafter = 2004\n");

        MapCatalogue catalogue = MapCatalogue.read(fit.folder());

        assertThat(catalogue.crs()).isEqualTo("EPSG:32609");
        assertThat(catalogue.series())
                .extracting(MapCatalogue.Series::name)
                .hasSize(5)
                .endsWith("Extrapolation")
                .startsWith("CPUE (kg)", "Effect (multiplier)", "Variance (of the log)");
        assertThat(catalogue.series().get(1).sheets())
                .extracting(MapCatalogue.Sheet::time)
                .containsExactly("2001", "2002", "2003", "2004");
        assertThat(catalogue.series().get(3).sheets())
                .extracting(MapCatalogue.Sheet::time)
                .containsExactly("");
        assertThat(fit.layers())
                .filteredOn(layer -> layer.shape() == Control.Shape.RASTER)
                .hasSize(14)
                .allMatch(layer -> catalogue.series().stream()
                        .anyMatch(series -> series.scale().equals(layer.scale())
                                && series.sheets().stream()
                                        .anyMatch(sheet -> sheet.title().equals(layer.name())
                                                && Path.of(sheet.file()).equals(layer.file()))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{\"format\": 2, \"series\": 7}; Upgrade CatchGrid",
                "{\"format\": 1}; is damaged",
                "{\"format\": 1, \"crs\": \"x\", \"quantity\": \"y\", \"series\": []}; is damaged",
                "{\"form; is damaged",
                "''; is damaged"
            })
    void saysWhyItCannotReadOne(String text, String reason) {
        new Bench(folder).write(MapCatalogue.FILE, text);

        assertThatThrownBy(() -> MapCatalogue.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
