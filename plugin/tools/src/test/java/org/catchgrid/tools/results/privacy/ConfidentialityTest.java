package org.catchgrid.tools.results.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Six cells in a row, from the west, fished in three years. */
class ConfidentialityTest {
    /** For each cell, the vessels of each year. A dash is a record with no vessel. */
    private static final String[] FLEETS = {"abc abc abc", "a b c", "aab ab ba", "ab- - -", "ab . abc", "abc abc abc"};

    private Bench bench;

    @BeforeEach
    void write(@TempDir Path folder) {
        bench = new Bench(folder);
        StringBuilder text = new StringBuilder("x,y,year,boat,kg\n");
        for (int cell = 0; cell < FLEETS.length; cell++) {
            for (int year = 0; year < 3; year++) {
                for (char boat :
                        FLEETS[cell].split(" ", -1)[year].replace(".", "").toCharArray()) {
                    text.append("%d,5005,%d,%s,%d\n"
                            .formatted(505 + 10 * cell, 2001 + year, boat == '-' ? "" : boat, 1 + text.length() % 7));
                }
            }
        }
        bench.write("sets.csv", text.toString());
    }

    private static String analysis(String field) {
        return Bench.RECORDS
                + "vessel = 'boat'\n[domain]\ncrs = 'EPSG:32609'\ncell_km = 10\n[model]\nfamily ="
                + " 'lognormal'\ndraws = 100\nformula = 'year + "
                + field + "'\n";
    }

    private List<Integer> masked(String toml, int... period) {
        Study study = bench.study(toml);
        int[] cell = study.domain().ground().cell();
        double[] values =
                Confidentiality.of(CatchModel.of(study, new Notes())).maskPrediction(new double[cell.length], period);
        return IntStream.range(0, cell.length)
                .filter(point -> values[point] == Scale.MASKED)
                .mapToObj(point -> cell[point])
                .distinct()
                .toList();
    }

    @Test
    void aLastingFieldCountsAllYearsAndAChangingOneEachYear() {
        assertThat(masked(analysis("car()"), 0)).containsExactly(2, 3);
        assertThat(masked(analysis("car()") + "[output]\nmin_vessels = 4", 0)).hasSize(6);
        assertThat(masked(analysis("car()") + "[output]\nmin_vessels = 1", 0)).isEmpty();
        assertThat(masked(analysis("car()").replace("vessel = 'boat'", ""), 0)).isEmpty();
        assertThat(masked(analysis("car(years = 1)"), 0)).containsExactly(1, 2, 3, 4);
        assertThat(masked(analysis("car(years = 1)"), 1)).containsExactly(1, 2, 3);
        assertThat(masked(analysis("car(years = 1)"), 0, 1, 2)).containsExactly(2, 3);
    }

    @Test
    void theReportAndTheAreasGiveNothingAway() throws IOException {
        Path fit = bench.run(new FitTool(), analysis("car()") + "[output]\nreport = true")
                .folder();
        bench.shapes("areas.shp", Bench.box(0, 0, 20, 10), Bench.box(20, 0, 30, 10), Bench.box(30, 0, 60, 10));

        Outcome outcome = bench.runOn(fit, new AreasTool(), "polygons", "areas.shp");

        for (String figure :
                List.of("cpue_maps", "effect_maps", "variance_maps", "decline", "raw_maps", "residual_map")) {
            Matcher picture = Pattern.compile("base64,([^\"]+)")
                    .matcher(Files.readString(fit.resolve("charts/" + figure + ".svg")));
            assertThat(picture.results()
                            .map(found -> maskedColumns(found.group(1)))
                            .toList())
                    .as(figure)
                    .isNotEmpty()
                    .allMatch(columns ->
                            columns.equals(IntStream.range(10, 20).boxed().toList()));
        }
        Table table =
                VectorFiles.read(outcome.folder().resolve("areas.csv"), null).table();
        // The second area has two vessels. The first is withheld too, or the whole less the others would give it.
        assertThat(table.numbers("withheld")).containsExactly(1, 1, 1, 1, 1, 1, 0, 0, 0);
        assertThat(Arrays.copyOf(table.numbers("share"), 6)).containsOnly(Double.NaN);
        assertThat(VectorFiles.read(outcome.folder().resolve("change.shp"), null)
                        .table()
                        .numbers("p_decline")[1])
                .isNaN();
    }

    private static List<Integer> maskedColumns(String base64) {
        try {
            BufferedImage image =
                    ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(base64)));
            return IntStream.range(0, image.getWidth())
                    .filter(x -> image.getRGB(x, 2) == BasemapColours.MASKED.getRGB())
                    .boxed()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void anInteractionWithTimeIsCountedByYearAsAChangingFieldIs() {
        String zones = "[columns]\nzone = 'floor((x - 500) / 10)'\n";
        assertThat(masked(analysis("(1 | year:zone)") + zones, 0)).containsExactly(1, 2, 3, 4);
        assertThat(masked(analysis("(1 | zone)") + zones, 0)).containsExactly(2, 3);
    }

    @Test
    void theChartsOfAFactorLeaveOutItsLevelsOfFewVessels() {
        Path charts = bench.run(
                        new FitTool(),
                        analysis("zone + (1 | year:zone)")
                                + "[columns]\nzone = 'factor(floor((x - 500) / 10))'\n[output]\nreport = true")
                .folder()
                .resolve("charts");
        assertThat(shown(charts.resolve("nominal_covariates.csv"), "y")).containsExactly("0", "1", "4", "5");
        assertThat(shown(charts.resolve("effects.csv"), "y")).containsExactly("0", "1", "4", "5");
        assertThat(shown(charts.resolve("interactions.csv"), "value")).containsExactly("0", "4", "5");
    }

    private static List<String> shown(Path csv, String column) {
        Table table = VectorFiles.read(csv, null).table();
        Column value = table.column(column);
        return IntStream.range(0, table.size())
                .filter(row -> !value.isBlank(row))
                .mapToObj(table.column("x")::text)
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void groundOutsideEveryAreaCannotBeHadBySubtraction() {
        Path fit = bench.run(new FitTool(), analysis("car()")).folder();
        bench.shapes("areas.shp", Bench.box(0, 0, 20, 10), Bench.box(30, 0, 60, 10));
        Path areas = bench.runOn(fit, new AreasTool(), "polygons", "areas.shp").folder();
        // Each area has three vessels, and the cell between them has two.
        assertThat(VectorFiles.read(areas.resolve("areas.csv"), null).table().numbers("withheld"))
                .containsExactly(1, 1, 1, 0, 0, 0);
    }
}
