package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecipesTest {
    /** An analysis, the index that its study reports, and where its truth is. */
    record Recipe(String analysis, String index, String truth, String column) {}

    static List<Recipe> recipes() {
        return List.of(
                new Recipe("trap-fishery", "mean", "trap-truth.csv", "index"),
                new Recipe("tuna-pooled", "mean", "tuna-truth.csv", "index"),
                new Recipe("blue-shark", "mean", "shark-truth.csv", "blue"),
                new Recipe("mako-shark", "mean", "shark-truth.csv", "mako"),
                new Recipe("tuna-squares", "constant_squares", "tuna-truth.csv", "index"));
    }

    @Test
    void theseAreAllTheAnalyses() {
        assertThat(Samples.FOLDER.toFile().list((folder, name) -> name.endsWith(".toml")))
                .containsExactlyInAnyOrderElementsOf(recipes().stream()
                        .map(recipe -> recipe.analysis() + ".toml")
                        .toList());
    }

    /**
     * The trend's error should be about its own standard error. Twice that happens to fewer than 1 fishery in 1,000.
     */
    @ParameterizedTest
    @MethodSource("recipes")
    void eachConvergesAndFollowsItsTruthAsCloselyAsItClaims(Recipe recipe) {
        Outcome fit = Samples.fit(recipe.analysis());
        double[] truth = Samples.truth(recipe.truth(), recipe.column());
        double[] errors = Samples.index(fit, recipe.index(), "se_log");

        assertThat(fit.converged()).isTrue();
        assertThat(fit.folder().resolve("report.html")).isNotEmptyFile();
        assertThat(Samples.centredLogRmse(Samples.index(fit, recipe.index(), "relative"), truth))
                .isLessThan(2 * Math.sqrt(StatUtils.sumSq(errors) / errors.length));
    }
}
