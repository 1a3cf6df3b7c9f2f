package org.catchgrid.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;

class ColumnChecksTest {
    @Test
    void namesTheColumnsThatADependentOneIsMadeOf() {
        double[] one = {1, 1, 1, 1, 1};
        double[] depth = {200, 310, 450, 500, 720};
        double[] early = {1, 1, 0, 0, 0};
        double[] late = {0, 0, 1, 1, 1};

        assertThat(ColumnChecks.dependent(SparseRows.ofColumns(one, depth, early, late, new double[5])))
                .containsExactly(
                        new ColumnChecks.Dependence(3, List.of(0, 2)), new ColumnChecks.Dependence(4, List.of()));
    }

    @Test
    void weakPriorsFollowTheUnitsOfACovariate() {
        Predictor predictor = new Predictor(Part.MAIN, 3, 1);
        double[] metres = {200, 310, 450, 500};
        List<Normal> inMetres =
                ColumnChecks.weakPriors(SparseRows.ofColumns(Vectors.filled(4, 1), metres), true, predictor);
        List<Normal> inKm = ColumnChecks.weakPriors(
                SparseRows.ofColumns(Vectors.filled(4, 1), Vectors.times(0.001, metres)), true, predictor);

        assertThat(inKm.get(1).sd()).isCloseTo(1000 * inMetres.get(1).sd(), withinPercentage(1e-9));
        assertThat(inKm.get(0).sd()).isCloseTo(inMetres.get(0).sd(), withinPercentage(1e-9));
        assertThat(inKm.get(0).mean()).isEqualTo(3);
    }
}
