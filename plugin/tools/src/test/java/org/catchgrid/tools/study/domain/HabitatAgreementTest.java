package org.catchgrid.tools.study.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.study.analysis.HabitatUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rasters and grids against the records. The sea is 100 + 10 y metres deep, and 2 + y / 4 °C warm, at y km north. */
class HabitatAgreementTest {
    private static final String GRID = "points = { source = 'grid.csv', xy_unit = 'km', cell_km = 4";

    private Bench bench;
    private final Notes notes = new Notes();

    private interface Measured {
        Object at(double y, int year);
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private static double truth(String name, double y) {
        return name.equals("depth") ? 100 + 10 * y : 2 + y / 4;
    }

    /** Writes 120 records, each of which measured a place up to 2 km from its position. */
    private void records(String name, Measured value) {
        Random random = new Random(1);
        bench.write(
                "sets.csv",
                IntStream.range(0, 120)
                        .mapToObj(i -> {
                            double y = 40 * random.nextDouble();
                            return (500 + 40 * random.nextDouble()) + "," + (5000 + y) + "," + (2001 + i % 4) + ","
                                    + (i % 7 * 1.3) + "," + value.at(y + 4 * random.nextDouble() - 2, 2001 + i % 4);
                        })
                        .collect(Collectors.joining("\n", "x,y,year,kg," + name + "\n", "")));
    }

    private void grid(String name, DoubleFunction<Object> value) {
        bench.write(
                "grid.csv",
                IntStream.range(0, 100)
                        .mapToObj(i -> (502 + i % 10 * 4) + "," + (5002 + i / 10 * 4) + ","
                                + value.apply(2 + Math.floorDiv(i, 10) * 4))
                        .collect(Collectors.joining("\n", "x,y," + name + "\n", "")));
    }

    private Study study(String term, String more) {
        return bench.study(
                Bench.RECORDS + "[model]\nformula = 'year + " + term + "'\n[domain]\ncrs = 'EPSG:32609'\ncell_km = 20\n"
                        + more,
                notes);
    }

    private Column onGround(String term, String name, String more) {
        return study(term, more).domain().ground().habitat().column(name);
    }

    private void warns(String words) {
        if (words == null) {
            assertThat(notes.warnings()).isEmpty();
        } else {
            assertThat(notes.warnings()).singleElement().asString().contains(words);
        }
    }

    /** The map holds {@code factor × truth + offset}, and the last number is what its first row must become. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            depth; 1;         0;      ;                          120
            depth; -1;        0;      reversed in sign.;         120
            depth; 1.8288;    0;      metres to fathoms;         120
            depth; -0.546807; 0;      sign and converted from f; 120
            depth; 3.28084;   0;      feet to metres;            120
            depth; 0.001;     0;      km to metres;              120
            depth; 1.1;       0;      ;                          132
            depth; 2.4;       0;      times their values;        288
            depth; -1;        600;    does not follow;           480
            sst;   1;         273.15; kelvin to degrees Celsius; 2.5
            sst;   1.8;       32;     Fahrenheit to degrees C;   2.5
            sst;   1;         0.5;    ;                          3
            z;     1.8;       32;     Fahrenheit to degrees C;   2.5
            z;     100;       0;      times their values;        250
            z;     0.3;       -2.1;   is typically;              -1.35
            """)
    void aGridIsConvertedWhereThatIsPlain(String name, double factor, double offset, String warning, double first) {
        records(name, (y, year) -> truth(name, y));
        grid(name, y -> factor * truth(name, y) + offset);

        assertThat(onGround(name, name, GRID + "}").number(0)).isCloseTo(first, within(1e-3));
        warns(warning);
    }

    @Test
    void theAdvisedConversionSettlesIt() {
        records("sst", (y, year) -> truth("sst", y));
        grid("sst", y -> 32 + 1.8 * truth("sst", y));
        study("sst", GRID + "}");
        String advice = notes.warnings().get(0).replaceAll(".*as in (.*)\\.", "$1");
        Notes second = new Notes();
        Study again = bench.study(
                Bench.RECORDS + "[model]\nformula = 'year + sst'\n[domain]\n" + GRID + ", " + advice + "}", second);

        assertThat(again.domain().ground().habitat().numbers("sst")[0]).isCloseTo(2.5, within(1e-3));
        assertThat(second.warnings()).isEmpty();
    }

    @Test
    void aColumnThatCorrectsItselfMustNotCorrectTheGridToo() {
        records("depth", (y, year) -> truth("depth", y) / 1.8288);
        grid("depth", y -> truth("depth", y));

        assertThat(onGround("depth", "depth", GRID + "}\n[columns]\ndepth = 'depth * 1.8288'")
                        .number(0))
                .isCloseTo(120 / 1.8288, within(1e-9));
        warns("metres to fathoms");
    }

    @ParameterizedTest
    @CsvSource({"50, above sea level", "-9999, a code for no value"})
    void landAndCodesAreNoGround(double value, String reason) {
        records("depth", (y, year) -> truth("depth", y));
        grid("depth", y -> y < 4 ? value : -truth("depth", y));

        assertThat(study("depth", GRID + "}").domain().ground().totalKm2()).isEqualTo(90 * 16);
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains(reason));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            1.8288; "";                                       metres to fathoms
            1.8288; ", unit = 'fathoms', raster_unit = 'm'";
            0.3048; ", raster_unit = 'm'";                    metres to feet
            1;      "";
            """)
    void aRasterTakesTheUnitOfTheRecordsAndOfTheirFilledDepths(double metres, String keys, String warning) {
        records("fdep", (y, year) -> y > 20 && year == 2001 ? "" : truth("depth", y) / metres);
        bench.raster("z.tif", (x, y) -> -truth("depth", y));
        Study study = study(
                "depth",
                "[prepare]\nfill_depth = true\n[habitat]\ndepth = { raster = 'z.tif', column = 'fdep'" + keys + "}");
        PredictionGrid ground = study.domain().ground();

        assertThat(ground.size()).isEqualTo(100);
        assertThat(ground.habitat().numbers("depth")[0]).isCloseTo(120 / metres, within(1e-3));
        assertThat(Arrays.stream(study.records().covariates().numbers("depth"))
                                .max()
                                .orElseThrow()
                        * metres)
                .isBetween(480.0, 520.0);
        warns(warning);
    }

    @Test
    void declaredUnitsConvertARasterThatTheRecordsTakeToo() {
        records("fdep", (y, year) -> 1);
        bench.raster("t.tif", (x, y) -> 283.15);
        String habitat = "[habitat]\nsst = { raster = 't.tif', raster_unit = 'K', unit = ";
        Study study = study("sst", habitat + "'degF' }");

        assertThat(study.records().covariates().numbers("sst")[0]).isCloseTo(50, within(1e-3));
        assertThat(study.domain().ground().habitat().numbers("sst")[0]).isCloseTo(50, within(1e-3));
        assertThatThrownBy(() -> study("sst", habitat + "'feet' }")).hasMessageContaining("cannot be converted");
    }

    @ParameterizedTest
    @CsvSource({
        "meters, METRES",
        "US survey foot, FEET",
        "degrees_C, CELSIUS",
        "°C, CELSIUS",
        "K, KELVIN",
        "fm, FATHOMS"
    })
    void unitsAreReadAsFilesSpellThem(String text, HabitatUnit unit) {
        assertThat(HabitatUnit.parse(text)).contains(unit);
    }

    @Test
    void theUnitThatAFileDeclaresIsHonoured() {
        records("fdep", (y, year) -> 1);
        bench.raster("z.tif", (x, y) -> -1000);
        bench.write(
                "z.tif.aux.xml",
                "<PAMDataset><PAMRasterBand band='1'><UnitType>ft</UnitType></PAMRasterBand></PAMDataset>");

        assertThat(onGround("depth", "depth", "[habitat]\ndepth = { raster = 'z.tif', unit = 'm' }")
                        .number(0))
                .isCloseTo(304.8, within(1e-9));
    }

    @Test
    void yearsInAnotherUnitAreNamed() {
        records("depth", (y, year) -> truth("depth", y) / (year == 2001 ? 1.8288 : 1));
        grid("depth", y -> truth("depth", y));
        study("depth", GRID + "}");

        warns("another unit or sign where year is 2001:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (1 | bed);   Soft mud, Rock; Soft mud, Rock; Soft mud;
            (1 | bed);   Soft mud, Rock; soft_mud, ROCK; Soft mud; as 'Soft mud'
            bed;         Soft mud, Rock; 1, 2;           Soft mud; as 'Soft mud'
            factor(bed); 1, 2;           0, 1;           0;        code their levels differently
            (1 | bed);   a, b;           b, a;           b;        code their levels differently
            """)
    void levelsTakeTheRecordsSpelling(String term, String own, String mapped, String first, String warning) {
        List<String> levels = List.of(own.split(", "));
        List<String> labels = List.of(mapped.split(", "));
        records("bed", (y, year) -> levels.get(y < 20 ? 0 : 1));
        grid("bed", y -> labels.get(y < 20 ? 0 : 1));

        assertThat(onGround(term, "bed", GRID + "}").text(0)).isEqualTo(first);
        warns(warning);
    }
}
