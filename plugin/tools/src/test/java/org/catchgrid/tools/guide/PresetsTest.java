package org.catchgrid.tools.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.Toml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The presets, and the ticks that change their formulas. */
class PresetsTest {
    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void sitDown() {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            MOVING_GROUND; delta-lognormal; year + quarter + (1 | vessel) + car(years = 4)
            COUNTS; nb; year + quarter + (1 | vessel) + matern() + matern(time = "ar1", anisotropic = true)
            RARE_COUNTS; zero-inflated-nb2; year + quarter + (1 | vessel) + matern() + matern(time = "iid")
            """)
    void aPresetForSetsMakesAModelThatCanBeBuilt(Preset preset, String family, String formula) {
        desk.table("date,catch,vessel", i -> (2001 + i % 3) + "-0" + (1 + i % 8) + "-15," + i % 7 + ",V" + i % 5);
        desk.chosen = preset.pick(desk.chosen);

        assertThat(desk.shown(ModelKeys.FAMILY)).containsExactly(family);
        assertThat(desk.advice().formula()).contains(Formula.parse(formula));
        assertThat(desk.errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            YEAR_BY_SQUARE; year + factor(month) + square + (1 | year:square)
            SQUARES_INDEX; year + factor(month) + area + LAT + (1 | year:area) + (1 | year:lat) + (1 | month:area)
            """)
    void aPresetForSquaresNeedsThemAndThenCanBeBuilt(Preset preset, String formula) {
        desk.table("year,catch", i -> "2001," + i).chosen = preset.pick(desk.chosen);
        assertThat(desk.errors()).singleElement().asString().startsWith("Positions name squares> This kind of model");

        desk.choose(RecordKeys.SOURCE, Desk.SAMPLES.resolve("tuna.csv"));
        desk.chosen = desk.chosen.with(RecordKeys.SQUARE, Toml.parse("degrees = 5\ncorner = 'sw'"));

        assertThat(desk.shown(RecordKeys.CATCH, RecordKeys.EFFORT, ModelKeys.FORMULA))
                .containsExactly("fish", "hooks", formula.replace("LAT", "factor(lat)"));
        assertThat(desk.errors()).isEmpty();
    }

    private CovariateChoice covariate(String name) {
        return desk.advice().covariates().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void tick(String name, CovariateEffect effect) {
        desk.chosen = FormulaEditing.tick(desk.chosen, desk.advice().formula().orElseThrow(), covariate(name), effect);
    }

    private void logbook() {
        desk.table(
                "year,season_yr,catch,gear,soak time (h),bait,skipper",
                i -> (2001 + i % 2) + "," + (2001 + i % 3) + "," + i + ",G" + i % 3 + "," + i * 0.7 + "," + i % 4 + ",S"
                        + i % 7);
        desk.chosen = desk.chosen.with(RecordKeys.EFFORT, Optional.empty());
    }

    @Test
    void eachColumnIsOfferedTheEffectThatBefitsItAndEveryEffectIsReadBack() {
        logbook();
        assertThat(Stream.of("gear", "soak time (h)", "bait", "skipper")
                        .map(name -> covariate(name).effects().get(0)))
                .containsExactly(
                        CovariateEffect.FACTOR, CovariateEffect.SMOOTH, CovariateEffect.FACTOR, CovariateEffect.RANDOM);

        for (CovariateChoice covariate : desk.advice().covariates()) {
            Formula formula = Formula.parse("year + car()");
            for (CovariateEffect effect : covariate.effects()) {
                formula = FormulaEditing.with(formula, covariate, effect);
                assertThat(FormulaEditing.effect(Formula.parse(formula.text()), covariate))
                        .isEqualTo(effect);
            }
            assertThat(FormulaEditing.with(formula, covariate, CovariateEffect.NONE)
                            .text())
                    .isEqualTo("year + car()");
        }
    }

    @Test
    void ticksOutlastAChangeOfPresetAndOfTime() {
        logbook();
        tick("bait", CovariateEffect.FACTOR);
        tick("soak time (h)", CovariateEffect.SMOOTH);
        desk.chosen = Preset.MOVING_GROUND.pick(desk.choose(RecordKeys.TIME, "season_yr").chosen);

        assertThat(desk.shown(ModelKeys.FORMULA))
                .containsExactly("season_yr + factor(bait) + s(`soak time (h)`) + car(years = 4)");
    }

    @Test
    void aTickChangesOnlyItsOwnTermsOfATypedFormulaWhichKeepsThePresetsFamily() {
        logbook();
        desk.chosen = Preset.COUNTS.pick(desk.chosen);
        desk.choose(ModelKeys.FORMULA, "0 + year * gear + I(bait^2) + bym2()");
        assertThat(FormulaEditing.effect(desk.advice().formula().orElseThrow(), covariate("gear")))
                .isEqualTo(CovariateEffect.OTHER);

        tick("gear", CovariateEffect.NONE);
        tick("skipper", CovariateEffect.RANDOM);

        assertThat(desk.shown(ModelKeys.FORMULA, ModelKeys.FAMILY))
                .containsExactly("0 + year + I(bait^2) + (1 | skipper) + bym2()", "nb");
    }

    @Test
    void theDialogStartsWithNoFormulaAndItsTicksAmendTheAutomaticModel() {
        desk.table(
                "date,catch,vessel,gear",
                i -> (2001 + i % 3) + "-0" + (1 + i % 8) + "-15," + i % 7 + ",V" + i % 5 + ",G" + i % 2);
        assertThat(desk.shown(ModelKeys.FORMULA, ModelKeys.FAMILY, ModelKeys.ALSO))
                .containsOnly("");
        assertThat(desk.advice().formula()).contains(Formula.parse("(1 | month) + (1 | vessel)"));

        tick("gear", CovariateEffect.FACTOR);
        tick("month", CovariateEffect.NONE);
        Draft filled = desk.advice().filled();
        assertThat(filled.find(ModelKeys.FORMULA)).isEmpty();
        assertThat(filled.read(ModelKeys.ALSO)).contains(Formula.parse("gear"));
        assertThat(filled.read(ModelKeys.WITHOUT)).contains(List.of("month"));
        assertThat(desk.errors()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            names = {"YEAR_BY_SQUARE", "SQUARES_INDEX"},
            mode = EnumSource.Mode.EXCLUDE)
    void noPresetRefusesWeights(Preset preset) {
        desk.table("date,catch", i -> (2001 + i % 3) + "-0" + (1 + i % 8) + "-15," + i % 7 * 0.3);
        desk.chosen = preset.pick(desk.chosen);
        assertThat(desk.errors()).isEmpty();
    }
}
