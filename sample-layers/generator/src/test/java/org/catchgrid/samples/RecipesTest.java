package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecipesTest {
    /**
     * An analysis, the index that its study reports, and where its truth is.
     *
     * @param greatestError the most that the centred log index may err, as a root mean square
     * @param simpler the indices that leave out what the analysis is for, and so must err by more
     */
    record Recipe(
            String analysis, String index, String truth, String column, double greatestError, List<String> simpler) {}

    static List<Recipe> recipes() {
        List<String> withoutFields = List.of("nominal", "glm");
        List<String> nominal = List.of("nominal");
        return List.of(
                new Recipe("trap-car", "mean", "trap-truth.csv", "index", 0.035, withoutFields),
                new Recipe("trap-blocks", "mean", "trap-truth.csv", "index", 0.035, withoutFields),
                new Recipe("tuna-pooled", "mean", "tuna-truth.csv", "index", 0.05, nominal),
                new Recipe("tuna-exchangeable", "mean", "tuna-truth.csv", "index", 0.05, nominal),
                new Recipe("blue-shark", "mean", "shark-truth.csv", "blue", 0.08, withoutFields),
                new Recipe("mako-shark", "mean", "mako-truth.csv", "index", 0.11, withoutFields),
                new Recipe("tuna-squares", "constant_squares", "tuna-truth.csv", "index", 0.05, nominal));
    }

    /**
     * Those that name no model take longest. The test of the Fit dialog fits the traps, and the trawls are not fitted.
     */
    @Test
    void theseAreAllTheAnalyses() {
        assertThat(Samples.FOLDER
                        .toFile()
                        .list((folder, name) -> name.endsWith(".toml")
                                && !Set.of("trap-fishery.toml", "trawl-species.toml")
                                        .contains(name)))
                .containsExactlyInAnyOrderElementsOf(recipes().stream()
                        .map(recipe -> recipe.analysis() + ".toml")
                        .toList());
    }

    /**
     * The trend's error should be about the standard error of the relative index. With independent years, twice that
     * happens to fewer than 1 fishery in 1,000. The fixed limit keeps a vague fit from passing.
     */
    @ParameterizedTest
    @MethodSource("recipes")
    void eachConvergesAndFollowsItsTruthAsCloselyAsItClaims(Recipe recipe) {
        Outcome fit = Samples.fit(recipe.analysis());
        double[] errors = Samples.index(fit, recipe.index(), "relative_se_log");

        assertThat(fit.converged()).isTrue();
        assertThat(fit.folder().resolve("report.html")).isNotEmptyFile();
        assertThat(error(recipe, recipe.index()))
                .isLessThan(recipe.greatestError())
                .isLessThan(2 * Math.sqrt(StatUtils.sumSq(errors) / errors.length));
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void aFlatIndexAndTheSimplerOnesMissTheLimit(Recipe recipe) {
        double[] truth = Samples.truth(recipe.truth(), recipe.column());
        double[] flat = new double[truth.length];
        Arrays.fill(flat, 1);

        assertThat(Samples.centredLogRmse(flat, truth)).isGreaterThan(recipe.greatestError());
        for (String index : recipe.simpler()) {
            assertThat(error(recipe, index)).as(index).isGreaterThan(recipe.greatestError());
        }
    }

    private static double error(Recipe recipe, String index) {
        return Samples.centredLogRmse(
                Samples.index(Samples.fit(recipe.analysis()), index, "relative"),
                Samples.truth(recipe.truth(), recipe.column()));
    }
}
