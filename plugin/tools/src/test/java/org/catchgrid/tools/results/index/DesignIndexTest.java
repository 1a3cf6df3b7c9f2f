package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.commands.export.ExportTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three strata lie side by side on a square of 40 km, and hold a quarter, a quarter and a half of it. */
class DesignIndexTest {
    /** For each year, the catches in each stratum. The last tow of 2003 is off the ground. */
    private static final double[][][] CATCHES = {
        {{2, 4}, {1, 7}, {10, 20, 30}}, {{1, 3}, {8}, {5, 15}}, {{4, 4}, {}, {2, 6}, {99}}, {{3, 5}, {}, {}}
    };

    private static final String GRID =
            "points = { source = 'grid.csv', xy_unit = 'km', area = '100', area_unit = 'km2'";
    private static final String MODEL = "\n[model]\nfamily = 'gamma'\nformula = 'year'\ndraws = 100\n";

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        StringBuilder sets = new StringBuilder("x,y,year,strat,kg\n");
        for (int year = 0; year < CATCHES.length; year++) {
            for (int h = 0; h < CATCHES[year].length; h++) {
                for (double kg : CATCHES[year][h]) {
                    sets.append(new int[] {503, 516, 531, 570}[h] + "," + (5001 + kg % 38) + "," + (2001 + year) + ",0"
                            + (h + 1) + "," + kg + "\n");
                }
            }
        }
        bench.write("sets.csv", sets.toString());
        bench.write(
                "grid.csv",
                IntStream.range(0, 16)
                        .mapToObj(i ->
                                (505 + i % 4 * 10) + "," + (5005 + i / 4 * 10) + "," + Math.min(3, i % 4 + 1) + "\n")
                        .collect(Collectors.joining("", "x,y,zone\n", "")));
        bench.shapes("strata.shp", Bench.box(0, 0, 10, 40), Bench.box(10, 0, 20, 40), Bench.box(20, 0, 40, 40));
    }

    private Outcome fit(String records, String domain) {
        return bench.run(
                new FitTool(),
                Bench.RECORDS + records + "\n[domain]\ncell_km = 10\n" + domain.replace("GRID", GRID) + MODEL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        stratum = 'strat' | GRID, stratum = 'zone' }
        ""                | GRID, stratum = 'zone' }
        ""                | points = { source = 'strata.shp', stratum = 'id' }
        ""                | survey_strata = 'strata.shp'
        stratum = 'strat' | survey_strata = 'strata.shp';stratum = 'id'
        """)
    void theTextbookSumsAreReachedFromColumnsOrPolygons(String records, String domain) {
        Outcome fit = fit(records + "\nunit = 'kg/ha'", domain.replace(';', '\n'));
        Path out = fit.folder();
        double[] means = {0.25 * 3 + 0.25 * 4 + 0.5 * 20, 0.25 * 2 + 0.25 * 8 + 0.5 * 10, 4};
        // Each stratum's variance over its mean square, by its degrees of freedom.
        double share =
                (2 / 10.0 + 18 / 25.0 + 2 * 100 / (1400 / 3.0) + 2 / 5.0 + 50 / 125.0 + 0 + 8 / 20.0 + 2 / 17.0) / 9;
        double[] variances = {
            (2 / 2.0 + 18 / 2.0) / 16 + 100 / 3.0 / 4, (2 / 2.0 + share * 64) / 16 + 50 / 2.0 / 4, 8 / 2.0 * 4 / 9
        };
        for (int year = 0; year < 3; year++) {
            assertThat(Bench.index(out, "design", "estimate")[year]).isCloseTo(means[year], withinPercentage(0.01));
            assertThat(Bench.index(out, "design", "cv")[year])
                    .isCloseTo(Math.sqrt(variances[year]) / means[year], withinPercentage(0.01));
            // A square of UTM on its central meridian is 0.08% larger on the ground.
            assertThat(Bench.index(out, "design_total", "estimate")[year])
                    .isCloseTo(1600 * means[year], withinPercentage(0.1));
            assertThat(Bench.index(out, "design_total_tonnes", "estimate")[year])
                    .isCloseTo(160 * means[year], withinPercentage(0.1));
        }
        assertThat(Bench.index(out, "design", "estimate")[3]).isNaN();
        assertThat(Bench.index(out, "total_tonnes", "upper")[0])
                .isCloseTo(Bench.index(out, "total", "upper")[0] / 10, withinPercentage(1e-4));
        assertThat(String.join(" ", fit.notes().remarks()) + fit.notes().warnings())
                .contains(
                        "one tow in 2002",
                        "no tow in 2003, with up to 25%",
                        "blank in 2004",
                        "1 of 19 tows are in no stratum");
    }

    @Test
    void theStrataLeaveTheModelAloneAndGoWithItIntoReportAndExport() {
        Path plain = fit("", "GRID }").folder();
        Path out = fit("stratum = 'strat'", "GRID, stratum = 'zone' }\n[output]\nreport = true")
                .folder();
        assertThat(Bench.index(out, "mean", "estimate")).containsExactly(Bench.index(plain, "mean", "estimate"));
        assertThat(Bench.index(out, "total_tonnes", "estimate")).isEmpty();
        assertThat(out.resolve("design.csv")).content().contains("2002,5,0,1,2,\n", "2003,4,1,0.75,,2\n");
        assertThat(out.resolve("charts/design.csv")).content().contains("design-based,Year", ",2001,11.75,");
        assertThat(bench.runOn(out, new ExportTool(), "index", "mean,design")
                        .folder()
                        .resolve("ss3_index.txt"))
                .content()
                .contains("2001 7 2 11.75 ", "no tow in 2003")
                .doesNotContain("2004 7 2");
        Bench.assertPredictsItsOwnIndex(out);
    }

    @Test
    void aSurveyBesideLogbooksIsTakenAlone() {
        bench.write("logs.csv", "x,y,year,kg\n503,5003,2001,500\n531,5013,2002,700\n");
        Path out = bench.run(
                        new FitTool(),
                        Bench.RECORDS.replace("sets.csv", "logs.csv")
                                + "[sources.survey]\nsource = 'sets.csv'\ncrs = 'EPSG:32609'\nxy_unit ="
                                + " 'km'\nstratum = 'strat'\n[domain]\n"
                                + GRID + ", stratum = 'zone' }" + MODEL)
                .folder();
        assertThat(Bench.index(out, "design", "estimate")).startsWith(11.75, 7.5);
    }

    @Test
    void landIsNoPartOfAStratum() {
        bench.shapes("land.shp", Bench.box(35, -5, 45, 45));
        assertThat(
                        Bench.index(
                                fit("", "survey_strata = 'strata.shp'\nland = 'land.shp'")
                                        .folder(),
                                "design_total",
                                "estimate")[0])
                .isCloseTo(400 * 3 + 400 * 4 + 600 * 20, withinPercentage(0.1));
    }

    @Test
    void strataThatCannotBeUsedAreSaidToBe() {
        assertThat(fit("stratum = 'strat'", "").notes().warnings())
                .anyMatch(text -> text.contains("areas of the strata are not known"));
        assertThat(fit("stratum = 'year'", "GRID, stratum = 'zone' }").notes().warnings())
                .anyMatch(text -> text.contains("no tow is in any of the strata"));
        assertThatThrownBy(() -> fit("", "GRID, stratum = 'zon' }")).hasMessageContaining("Did you mean 'zone'");
        bench.shapes("twice.shp", Bench.box(0, 0, 30, 40), Bench.box(20, 0, 40, 40));
        assertThatThrownBy(() -> fit("", "survey_strata = 'twice.shp'")).hasMessageContaining("overlap");
    }

    @Test
    void anAreaSweptTurnsAWeightPerHourIntoTonnes() {
        Path out = fit("unit = 'kg/h'", "GRID }\n[index]\nswept_km2 = 0.04").folder();
        assertThat(Bench.index(out, "total_tonnes", "estimate")[0])
                .isCloseTo(Bench.index(out, "mean", "estimate")[0] / 0.04 * 1.6, withinPercentage(1e-4));
        assertThatThrownBy(() -> fit("unit = 'fish/h'", "[index]\nswept_km2 = 0.04"))
                .hasMessageContaining("needs CPUE to be a weight");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kg/km²|0.001",
                "t per sq km|1",
                "g/m2|1",
                "kg ha⁻¹|0.1",
                "kg km-2|0.001",
                "kg/1000 m^2|1",
                "lb/nmi2|0.000132246",
                "kg/h|NaN",
                "kg/km|NaN",
                "tons/km2|NaN",
                "fish/km2|NaN",
                "kg/km2/h|NaN",
                "kg/1,000 m2|NaN",
                "kg|NaN"
            })
    void onlyAPlainWeightPerAreaIsTakenForOne(String unit, double tonnes) {
        assertThat(Tonnage.tonnes(unit) / Tonnage.km2(unit)).isCloseTo(tonnes, within(1e-9));
    }
}
