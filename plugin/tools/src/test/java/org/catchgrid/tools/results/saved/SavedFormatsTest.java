package org.catchgrid.tools.results.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.model.RecordedChoices;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fixture was written by the first release of its format, from simulated sets. None may be written again. */
class SavedFormatsTest {
    private static final String START = Bench.RECORDS + "effort = 'hours'\n";

    private static Path fixture(String name) throws Exception {
        return Path.of(SavedFormatsTest.class.getResource(name).toURI());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "default-weights",
                "default-counts",
                "bym2",
                "matern",
                "gp",
                "smooth",
                "exchangeable",
                "zero-inflated",
                "time-follower"
            })
    void aFitInFormatOneGivesTheIndexThatItGave(String name) throws Exception {
        Bench.assertPredictsItsOwnIndex(fixture("format-1/" + name));
    }

    @ParameterizedTest
    @CsvSource({"default-weights,DELTA_LOGNORMAL", "default-counts,NB2"})
    void aDefaultFitInFormatOneKeepsTheModelOfItsDay(String name, FamilyName family) throws Exception {
        CatchModel model = SavedFit.read(fixture("format-1/" + name)).model();
        assertThat(Families.name(model.study())).isEqualTo(family);
        assertThat(model.formulas().values()).containsOnly("year + poly(depth, 2) + car()");
    }

    /** An automatic model, with a random walk, a bounded depth curve, a ceiling and a held column. */
    @Test
    void aFitInFormatTwoGivesTheIndexThatItGaveAndItsAnalysisIsRead() throws Exception {
        Bench.assertPredictsItsOwnIndex(fixture("format-2"));
        assertThat(AnalysisFile.read(fixture("format-2").resolve("analysis.toml"))
                        .get(IndexKeys.DEFAULT_HOLD))
                .containsEntry("gear", "a");
    }

    /** Random slopes, a coefficient through time, and smooths by a factor, by a number and of two columns. */
    @Test
    void aFitWithVaryingTermsGivesTheIndexThatItGave() throws Exception {
        Bench.assertPredictsItsOwnIndex(fixture("format-2-terms"));
    }

    /** Two species that share a factor, in a delta generalised gamma, with a year ahead. */
    @Test
    void aFitOfSeveralCategoriesGivesTheIndicesThatItGave() throws Exception {
        List<CategoryFolders.Entry> categories = CategoryFolders.read(fixture("format-2-categories"));

        assertThat(categories).extracting(CategoryFolders.Entry::name).containsExactly("cod", "ray");
        categories.forEach(category -> Bench.assertPredictsItsOwnIndex(category.folder()));
    }

    /** Weights and presence, with a field of catchability and the counts of the fleet's sets. */
    @Test
    void aFitOfSeveralKindsOfDataGivesTheIndexThatItGave() throws Exception {
        Bench.assertPredictsItsOwnIndex(fixture("format-2-kinds"));
    }

    /** The priors of a saved fit matter to a survey plan, and to a comparison. */
    @Test
    void aZeroInflatedFitInFormatOneKeepsItsWidePrior() throws Exception {
        Effect zero = SavedFit.read(fixture("format-1/zero-inflated")).model().models().get(0).effects().stream()
                .filter(effect -> effect.part() == Part.ZERO)
                .findFirst()
                .orElseThrow();
        assertThat(zero.term().coefficients().get(1)).isEqualTo("gearb");
        assertThat(zero.term().precision(new double[0]).values()[1]).isCloseTo(1 / 100.0, within(1e-12));
    }

    /** Between them these families and terms have every kind of default prior. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "tweedie; year + gear + matern(anisotropic = true); 0.3",
                "student-t; year + hours + bym2(); 0",
                "zero-inflated-nb2; year + gear + (1 | vessel); 0.3"
            })
    void theAnalysisBesideAFitRepeatsItExactly(String family, String formula, double zeros, @TempDir Path folder)
            throws IOException {
        Bench bench = new Bench(folder);
        bench.fishery(200, zeros);
        Path first = bench.run(
                        new FitTool(),
                        START + "[columns]\nkg = 'ceiling(kg)'\n[model]\ndraws = 100\nfamily = '" + family
                                + "'\nformula = '" + formula + "'")
                .folder();
        String recorded = Files.readString(first.resolve("analysis.toml"));
        assertThat(recorded).contains("cell_km = ", "default_hold = {", "[default_priors]");
        assertThat(recorded.contains("knots = 50")).isEqualTo(formula.contains("matern"));

        Path second = bench.run(new FitTool(), recorded.replace("../", "")).folder();
        assertThat(second.resolve("index.csv")).hasSameTextualContentAs(first.resolve("index.csv"));
        assertThat(second.resolve("analysis.toml")).hasSameTextualContentAs(first.resolve("analysis.toml"));
    }

    /** Editing the record stands in for a later version whose defaults differ from it. */
    @Test
    void recordedChoicesTakeThePlaceOfTheDefaultsButOnlyInTheirOwnModel(@TempDir Path folder) {
        Bench bench = new Bench(folder);
        bench.fishery(200, 0);
        CatchModel fresh = CatchModel.of(
                bench.study(START + "[model]\nfamily = 'gamma'\nformula = 'year + gear + car()'"), new Notes());
        String recorded = AnalysisFile.text(RecordedChoices.of(fresh), folder)
                .replace("gear = \"a\"", "gear = \"b\"")
                .replaceFirst("(main sd.car.\" = ).*", "$1\"pc(7, 0.5)\"");
        Function<CatchModel, Prior> ofField = model ->
                model.models().get(0).parameters().get(1).hyperparameter().prior();

        CatchModel kept = CatchModel.of(bench.study(recorded), new Notes());
        assertThat(fresh.held()).containsEntry("gear", "a");
        assertThat(kept.held()).containsEntry("gear", "b");
        assertThat(ofField.apply(kept)).isEqualTo(new PenalisedComplexity(7, 0.5));

        CatchModel edited = CatchModel.of(
                bench.study(recorded.replace("formula = \"year + gear", "formula = \"year")), new Notes());
        assertThat(ofField.apply(edited)).isEqualTo(ofField.apply(fresh));
    }
}
