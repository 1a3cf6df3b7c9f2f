package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.NumberColumn;
import org.junit.jupiter.api.Test;

class ReportingProbabilitiesTest {
    private static ReportingProbabilities.Factor factor(String name, int size, IntUnaryOperator level) {
        return new ReportingProbabilities.Factor(name, RowGroups.by(List.of(NumberColumn.of(size, level::applyAsInt))));
    }

    private static int[] first(int rows) {
        return IntStream.range(0, rows).toArray();
    }

    /** With one factor the estimate is each level's own rate, with one more set at the overall rate. */
    @Test
    void oneFactorHasAClosedFormEvenWhereALevelIsAllOrNothing() {
        int[] successes = {100, 30, 0};
        double[] recorded = IntStream.range(0, 301)
                .mapToDouble(i -> i < 300 && i % 100 < successes[i / 100] ? 1 : 0)
                .toArray();
        ReportingProbabilities found =
                ReportingProbabilities.of(List.of(factor("band", 301, i -> i / 100)), recorded, first(300), first(301));
        double overall = 130.5 / 301;
        double logLikelihood = 0;
        for (int level = 0; level < 3; level++) {
            double rate = (successes[level] + overall) / 101;
            assertThat(found.chance()[100 * level]).isCloseTo(rate, within(1e-7));
            logLikelihood += successes[level] * Math.log(rate) + (100 - successes[level]) * Math.log(1 - rate);
        }
        assertThat(found.candidates().get(0).bic()).isCloseTo(-2 * logLikelihood + 3 * Math.log(300), within(1e-5));
        assertThat(found.unseen()).isEqualTo(1);
        assertThat(found.chance()[300]).isCloseTo((130 + overall) / 301, within(1e-7));
    }

    /** The odds are 1/4, 1, 1 and 4, which is additive in a and b; the third factor repeats a, and the last is idle. */
    @Test
    void bicKeepsTheTermsThatMatterAndNoTwin() {
        int[] inTen = {2, 5, 5, 8};
        double[] recorded = IntStream.range(0, 4000)
                .mapToDouble(i -> i % 10 < inTen[i / 1000] ? 1 : 0)
                .toArray();
        ReportingProbabilities found = ReportingProbabilities.of(
                List.of(
                        factor("a", 4000, i -> i / 2000), factor("b", 4000, i -> i / 1000 % 2),
                        factor("twin", 4000, i -> i / 2000), factor("idle", 4000, i -> i / 10 % 5)),
                recorded,
                first(4000),
                first(4000));
        assertThat(found.candidates().get(0).terms()).hasSize(2).contains("b").doesNotContain("idle");
        assertThat(found.candidates().get(0).parameters()).isEqualTo(3);
        assertThat(Vectors.select(found.chance(), new int[] {0, 1000, 2000, 3000}))
                .containsExactly(new double[] {0.2, 0.5, 0.5, 0.8}, within(3e-4));
    }
}
