package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TargetingClustersTest {
    private static List<String> labels(List<double[]> sets, int count) {
        TargetingClusters clusters = TargetingClusters.of(
                List.of("tuna", "marlin"),
                Stream.of(0, 1)
                        .map(s -> sets.stream().mapToDouble(set -> set[s]).toArray())
                        .toList(),
                IntStream.range(0, sets.size()).toArray(),
                count);
        return IntStream.range(0, sets.size()).mapToObj(clusters.ofRow()::text).toList();
    }

    @Test
    void sharesAndNotAmountsMakeTheClustersWhichAreNumberedByTheirMainSpecies() {
        assertThat(labels(
                        List.of(
                                new double[] {1, 9},
                                new double[] {7, 4},
                                new double[] {0, 0},
                                new double[] {900, 10},
                                new double[] {0, 500},
                                new double[] {2, 0},
                                new double[] {60, 40}),
                        3))
                .containsExactly("3-marlin", "2-tuna", "4-none", "1-tuna", "3-marlin", "1-tuna", "2-tuna");
    }

    /** Shares with no structure have many local optima, so any dependence on order would show. */
    @Test
    void theOrderOfTheSetsDoesNotMatter() {
        Random random = new Random(1);
        List<double[]> sets =
                Stream.generate(() -> random.doubles(2).toArray()).limit(300).toList();
        List<double[]> reversed = new ArrayList<>(sets);
        Collections.reverse(reversed);
        List<String> again = new ArrayList<>(labels(reversed, 9));
        Collections.reverse(again);
        assertThat(again).isEqualTo(labels(sets, 9));
    }
}
