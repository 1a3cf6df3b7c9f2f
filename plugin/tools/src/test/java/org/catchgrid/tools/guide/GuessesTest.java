package org.catchgrid.tools.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the Fit dialog guesses, and what it will not. */
class GuessesTest {
    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void sitDown() {
        desk = new Desk(folder);
    }

    /** The columns hold, in order: dates, years, weights with zeros, counts above zero, and codes. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            set_date,year,catch_kg,hooks,vessel;                  set_date; catch_kg;     hooks;           vessel
            Fecha,Año,Captura,Esfuerzo,Barco;                     Fecha;    Captura;      Esfuerzo;        Barco
            date_entered,YY,catch_count,hook_count,cfv;           YY;       catch_count;  hook_count;      cfv
            when,x1,totalCatchWt,NUMBER OF HOOKS,vessel_class;    when;     totalCatchWt; NUMBER OF HOOKS; ''
            date,year,cod,hooks_between_floats,skipper;           date;     cod;          '';              ''
            date,year,cpue,hours,boat;                            date;     cpue;         '';              boat
            date,year,fish,sets_with_catch,gear;                  date;     fish;         '';              ''
            """)
    void columnsAreGuessedByNameTypeAndValues(String header, String time, String caught, String effort, String vessel) {
        desk.table(
                header,
                i -> (2001 + i % 3) + "-0" + (1 + i % 8) + "-15," + (2001 + i % 3) + "," + i % 9 * 1.5 + "," + (100 + i)
                        + ",V" + i % 4);

        assertThat(desk.shown(RecordKeys.TIME, RecordKeys.CATCH, RecordKeys.EFFORT, RecordKeys.VESSEL))
                .containsExactly(time, caught, effort, vessel);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            HAULLONG,HAULLAT,SHOOTLONG,SHOOTLAT; SHOOTLONG; SHOOTLAT
            gear_lon,gear_lat,ship_lon,ship_lat; '';        ''
            """)
    void positionsAreGuessedAsARunWouldTakeThem(String header, String x, String y) {
        desk.choose(RecordKeys.SOURCE, new Bench(folder).write("sets.csv", header + ",year,kg\n1,2,3,4,2001,5\n"));

        assertThat(desk.shown(RecordKeys.X, RecordKeys.Y)).containsExactly(x, y);
    }

    @Test
    void aSurveysStrataAndUnitAreGuessed() {
        desk.table(
                "year,kg,swept_km2,stratum_area,Stratum",
                i -> "2001," + i + ",0.04," + (500 + i % 3) + "," + (1010 + i % 3));
        desk.open("Survey strata", Control.Shape.POLYGONS, Desk.SAMPLES.resolve("areas.shp"));
        assertThat(desk.shown(RecordKeys.STRATUM, RecordKeys.UNIT, DomainKeys.SURVEY_STRATA))
                .containsExactly("Stratum", "kg/km²", "Survey strata");
    }

    @Test
    void aNameIsNotEnoughWhereTheValuesAreWrong() {
        desk.table("date,catch,kg,effort,yr", i -> "morning,cod," + i + ",none," + (1990 + i % 2));

        assertThat(desk.shown(RecordKeys.TIME, RecordKeys.CATCH, RecordKeys.EFFORT))
                .containsExactly("yr", "kg", "");
    }

    @Test
    void amongSeveralSpeciesTheUserMustChoose() {
        desk.table("year,hooks,cod,ling", i -> "2001,2000," + i % 3 + "," + i % 4);

        assertThat(desk.shown(RecordKeys.CATCH, RecordKeys.TIME, RecordKeys.PER))
                .containsExactly("", "year", "1000");
        assertThat(desk.errors())
                .first()
                .isEqualTo("Catch> Choose the catch to model, or tick several with the button. It could be cod, ling.");
    }

    @Test
    void aChoiceStandsEvenIfItIsToLeaveAFieldEmpty() {
        desk.table("year,catch,weight,hours", i -> "2001," + i + "," + 2 * i + ",3")
                .choose(RecordKeys.CATCH, "weight");
        desk.chosen = desk.chosen.with(RecordKeys.EFFORT, Optional.empty());

        assertThat(desk.shown(RecordKeys.CATCH, RecordKeys.EFFORT)).containsExactly("weight", "");
    }

    @Test
    void layersAreFoundByTheirFieldsAndValuesWhateverTheyAreCalled() {
        desk.open("wrecks", Control.Shape.POINTS, new Bench(folder).write("w.csv", "name,year\na,1950\n"));
        desk.open("a", Control.Shape.POINTS, Desk.SAMPLES.resolve("traps.shp"));
        desk.open("Iceland", Control.Shape.POLYGONS, Desk.SAMPLES.resolve("areas.shp"));
        desk.open("Coastline", Control.Shape.POLYGONS, Desk.SAMPLES.resolve("land.shp"));
        desk.open("b", Control.Shape.RASTER, flat(7));
        desk.open("c", Control.Shape.RASTER, Desk.SAMPLES.resolve("elevation.tif"));

        assertThat(desk.shown(RecordKeys.SOURCE, DomainKeys.LAND, DialogKeys.DEPTH_RASTER, DialogKeys.DEPTH_COLUMN))
                .containsExactly("a", "Coastline", "c", "depth_m");
        assertThat(desk.shown(RecordKeys.UNIT, ModelKeys.FORMULA)).containsExactly("kg/trap", "");
        assertThat(desk.advice().formula()).contains(Formula.parse("s(depth) + (1 | month) + (1 | vessel)"));
        assertThat(desk.verdict().preview().orElseThrow().facts())
                .contains("9,600 of 9,600 records usable", "Family: the best of tweedie, delta-gamma, delta-lognormal");
    }

    /** Writes a raster of one value, in the records' own system, that lies under any of them. */
    private Path flat(double value) {
        return new Bench(folder)
                .write(
                        value + ".asc",
                        "ncols 1\nnrows 1\nxllcorner -100\nyllcorner -100\ncellsize 1e7\n" + value + "\n");
    }

    @Test
    void depthsInAnotherUnitThanTheRastersAreNotGuessedAndAreDoubted() {
        desk.table("year,catch,depth", i -> "2001," + i + ",100");
        desk.open("bathymetry", Control.Shape.RASTER, flat(-183));

        assertThat(desk.shown(DialogKeys.DEPTH_RASTER, DialogKeys.DEPTH_COLUMN)).containsExactly("bathymetry", "");
        assertThat(desk.choose(DialogKeys.DEPTH_COLUMN, "depth").advice().remarks())
                .anyMatch(remark -> remark.text().contains("0.55 times the raster's"));
    }

    @Test
    void aQuarterThatFollowsTheYearIsNotTicked() {
        desk.table("date,catch", i -> (2001 + i % 2) + "-0" + (1 + i % 2 * 6) + "-15," + i);

        desk.chosen = Preset.STANDARD.pick(desk.chosen);
        assertThat(desk.shown(ModelKeys.FORMULA)).containsExactly("year + car()");
    }

    @Test
    void squaresAreNoticedButTheirCornerIsLeftToTheUser() {
        desk.choose(RecordKeys.SOURCE, Desk.SAMPLES.resolve("tuna.csv"));

        assertThat(desk.advice().filled().entries(RecordKeys.SQUARE))
                .isEqualTo(Map.of("degrees", new Value.Numeric(5)));
        assertThat(desk.errors()).first().asString().startsWith("Positions name squares> Say which point");
    }

    /**
     * The table's positions repeat every 35 rows, so with 5 years each set has up to two rows, and with 60 years one.
     */
    @ParameterizedTest
    @CsvSource({"species, 5, species", "Age, 5, Age", "species, 60, ''", "target_species, 5, ''", "gear, 5, ''"})
    void aColumnOfCategoriesIsGuessedOnlyIfItTellsTheRowsOfASetApart(String name, int years, String guess) {
        desk.table("year,kg," + name, i -> (2001 + i % years) + "," + i + "," + (i < 35 ? "cod" : "ling"));

        assertThat(desk.shown(CategoryKeys.CATEGORY, RecordKeys.CATCH)).containsExactly(guess, "kg");
        assertThat(desk.choose(RecordKeys.WHERE, name + " == 'cod'").shown(CategoryKeys.CATEGORY))
                .containsExactly("");
    }

    @Test
    void aLongTableIsPreviewedByItsCategories() {
        desk.choose(RecordKeys.SOURCE, Desk.SAMPLES.resolve("trawls.csv")).choose(RecordKeys.CRS, "EPSG:32627");

        assertThat(desk.advice().wanted()).contains(CategoryKeys.CATEGORY, CategoryKeys.JOIN);
        assertThat(desk.advice().covariates()).extracting(CovariateChoice::name).doesNotContain("species");
        assertThat(desk.verdict().preview().orElseThrow().facts())
                .startsWith("4 categories: cod, haddock, halibut, redfish", "Of cod, 900 of 900 records usable");
    }

    @Test
    void severalColumnsOfCatchAreNoCovariatesAndAFaultNamesItsCategory() {
        desk.table("year,cod,ling,hours", i -> (2001 + i % 2) + "," + (1 + i % 3) + "," + i % 4 + ",2")
                .choose(ModelKeys.FAMILY, "lognormal");
        desk.chosen = desk.chosen.with(
                RecordKeys.CATCH, new Value.Sequence(List.of(new Value.Text("cod"), new Value.Text("ling"))));

        assertThat(desk.advice().covariates()).extracting(CovariateChoice::name).doesNotContain("cod", "ling");
        assertThat(desk.errors()).singleElement().asString().contains("For ling: ");
    }
}
