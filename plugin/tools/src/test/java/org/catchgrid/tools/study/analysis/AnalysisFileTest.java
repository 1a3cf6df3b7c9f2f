package org.catchgrid.tools.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.declare.Arguments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "efort = 'h'; a.toml, [records]: There is no key 'efort' here. Did you mean 'effort'?",
                "[modle]; Did you mean 'model'?",
                "cell_km = 10; It is a key of [domain].",
                "per = -1; a.toml, [records] per: '-1' is not a number above zero",
                "unit = kg; a.toml: Line 7 is not valid TOML",
                "[model]|family = 'lognormall'; Did you mean 'lognormal'?",
                "[model]|formula = 'kg ~ year'; [model] formula: A formula here has no left side",
                "[model]|formula = 'year + depth^2'; write I(depth^2)",
                "[model]|formula = 'year + (0 | vessel)'; not a random effect",
                "[model]|formula = 'year * car()'; part of an interaction",
                "[domain]|neighbours = 'queens'; Did you mean 'queen'?",
                "[domain]|points = { source = 'grid.csv', areas = 'km2' }; no key 'areas'",
                "[habitat]|depth = { raster = 'd.tif', colum = 'z' }; [habitat]: depth: There is no key 'colum'"
            })
    void namesTheKeyAndTheRemedy(String lines, String message) {
        Path file = new Bench(folder).write("a.toml", Bench.RECORDS + lines.replace("]|", "]\n"));
        assertThatThrownBy(() -> AnalysisFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void savedElsewhereItStillNamesTheSameFiles() throws IOException {
        Arguments original = AnalysisFile.read(new Bench(folder).write("a.toml", "\uFEFF" + Bench.RECORDS + """
                where = '''gear == "a"
                  and kg > 0'''
                [habitat]
                depth = 'maps\\d.tif'
                [domain]
                neighbours = "links.shp"
                land = { source = "l.gpkg", layer = "coast" }
                points = { source = "g.csv", cell_km = 2 }
                [priors]
                "sd(car)" = "pc(1, 0.05)"
                """));

        Path copy = AnalysisFile.save(
                original,
                Map.of(),
                Files.createDirectory(folder.resolve("other")).resolve("b.toml"));

        assertThat(copy).content().contains("source = \"../sets.csv\"", "depth = \"../maps/d.tif\"");
        Arguments again = AnalysisFile.read(copy);
        AnalysisFile.KEYS.forEach(
                key -> assertThat(again.find(key)).as(key.name()).isEqualTo(original.find(key)));
    }
}
