package org.catchgrid.engine.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class VarianceShareTest {
    private static final int[] GROUPS = {0, 0, 0, 2, 2, 2, 3, 3, -1, 3};

    /** R gives these as the adjusted R² and the p-value of {@code lm(y ~ factor(g))}. */
    @Test
    void aNumberMatchesTheAnalysisOfVariance() {
        VarianceShare found = VarianceShare.ofNumbers(new double[] {1, 2, 4, 3, 7, 5, 9, 8, 100, Double.NaN}, GROUPS);
        assertThat(found.share()).isCloseTo(0.6869073, within(1e-6));
        assertThat(found.p()).isCloseTo(0.0236517, within(1e-6));
    }

    @Test
    void aFactorOfTwoLevelsMatchesItsIndicator() {
        int[] levels = {0, 0, 0, 1, 1, 0, 1, 1, 0, -1};
        double[] indicator = Arrays.stream(levels)
                .mapToDouble(level -> level < 0 ? Double.NaN : level)
                .toArray();
        assertThat(VarianceShare.ofLevels(levels, GROUPS).share())
                .isPositive()
                .isCloseTo(VarianceShare.ofNumbers(indicator, GROUPS).share(), within(1e-12));
    }

    @Test
    void groupsOfOneRowMeasureNothing() {
        assertThat(VarianceShare.ofLevels(new int[] {0, 1, 0}, new int[] {0, 1, 2})
                        .share())
                .isNaN();
        assertThat(VarianceShare.ofNumbers(new double[] {1, 2}, new int[] {-1, -1})
                        .share())
                .isNaN();
    }
}
